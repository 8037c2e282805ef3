import { firstWhere } from "../../common/collections.js";
import { breaksBetween } from "../lines.js";
import type { Range } from "../module.js";
import type { Cursor } from "./cursor.js";

/** The comments between the token at `index` and the one before it. */
function commentsBefore(cursor: Cursor, index: number): Range[] {
  const { comments } = cursor;
  const token = cursor.tokenAt(index);
  const start = index === 0 ? 0 : cursor.tokenAt(index - 1).end;
  const end = token.text === "" ? cursor.text.length : token.start;
  return comments.slice(
    firstWhere(comments, (comment) => comment.start >= start),
    firstWhere(comments, (comment) => comment.start >= end),
  );
}

function trailsCode(cursor: Cursor, index: number, comment: Range): boolean {
  return index > 0 && breaksBetween(cursor.text, cursor.tokenAt(index - 1).end, comment.start) === 0;
}

/** The comments before the token at `index`, with line comments on successive lines as one. */
function runsBefore(cursor: Cursor, index: number): Range[] {
  const { text } = cursor;
  const runs: Range[] = [];
  let open: Range | undefined;
  // An offset on the last line of code, until the comments leave that line.
  let onCodeLine = index === 0 ? undefined : cursor.tokenAt(index - 1).end;
  for (const comment of commentsBefore(cursor, index)) {
    onCodeLine =
      onCodeLine !== undefined && breaksBetween(text, onCodeLine, comment.start) === 0 ? comment.start : undefined;
    const isLineComment = text[comment.start + 1] !== "*";
    if (open && isLineComment && breaksBetween(text, open.end, comment.start) === 1) {
      open.end = comment.end;
    } else {
      const run = { ...comment };
      open = isLineComment && onCodeLine === undefined ? run : undefined;
      runs.push(run);
    }
  }
  return runs;
}

/** The comment directly above the token at `index`, or just before it on its line. */
export function commentAbove(cursor: Cursor, index: number): Range | undefined {
  let below = cursor.tokenAt(index).start;
  for (const run of runsBefore(cursor, index).reverse()) {
    const breaks = breaksBetween(cursor.text, run.end, below);
    if (breaks > 1 || (breaks === 1 && trailsCode(cursor, index, run))) break;
    if (isProse(cursor, run)) return run;
    below = run.start;
  }
  return undefined;
}

/** A comment that only silences lint rules documents nothing, and does not hide the comment above it. */
function isProse({ text }: Cursor, { start, end }: Range): boolean {
  const comment = text.slice(start, end);
  return (
    !comment.includes("alsdoc-ignore") || comment.split("\n").some((line) => !/^\W*(?:alsdoc-ignore|$)/.test(line))
  );
}

/** The comment of a field or enum member, from token `first` to the cursor: above it, or else at the end of its line. */
export function commentOfItem(cursor: Cursor, first: number): Range | undefined {
  const hasLeadingComma = cursor.tokenAt(first - 1).text === "," && !cursor.startsLine(first);
  const above =
    commentAbove(cursor, first) ??
    (hasLeadingComma && cursor.startsLine(first - 1) ? commentAbove(cursor, first - 1) : undefined);
  if (above) return above;
  const next = cursor.at(",") && !cursor.startsLine(cursor.index) ? cursor.index + 1 : cursor.index;
  const [trailing] = commentsBefore(cursor, next);
  return trailing && cursor.startsLine(next) && trailsCode(cursor, next, trailing) ? trailing : undefined;
}

/** The first comment before the token at `index`, unless it documents what starts there. */
export function openingComment(cursor: Cursor, index: number): Range | undefined {
  const first = runsBefore(cursor, index).find((run) => isProse(cursor, run));
  const { text } = cursor.tokenAt(cursor.tokenAt(index).text === "private" ? index + 1 : index);
  const isTaken = text !== "" && text !== "open" && first?.start === commentAbove(cursor, index)?.start;
  return isTaken ? undefined : first;
}

/** The comment before or after the `module` line, which runs from token `first` to the cursor. */
export function commentOfHeader(cursor: Cursor, first: number): Range | undefined {
  const before = runsBefore(cursor, first).findLast((run) => isProse(cursor, run));
  const after = openingComment(cursor, cursor.index);
  if (!before || !after) return before ?? after;
  // With one on each side, `/**` decides; and the first is often only a licence.
  const isDoc = ({ start }: Range) => cursor.text.startsWith("/**", start);
  if (/copyright|SPDX-/i.test(cursor.text.slice(before.start, before.end))) return after;
  return isDoc(after) && !isDoc(before) ? after : before;
}
