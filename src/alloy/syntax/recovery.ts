import { SIG_QUALIFIERS } from "../words.js";
import { type Cursor, isPrime, isWord } from "./cursor.js";

const NAMED = new Set(["sig", "pred", "fun", "enum", "open", "module"]);
const MAYBE_NAMED = new Set(["fact", "assert", "run", "check"]);
const OPENERS = new Set(["{", "[", "("]);
const CLOSERS = new Set(["}", "]", ")"]);

/** The index of a paragraph's keyword, after any qualifiers or label at `index`. */
export function keywordIndex(cursor: Cursor, index: number): number {
  if (atLabel(cursor, index)) return index + 2;
  let at = index;
  while (at - index < SIG_QUALIFIERS.size && SIG_QUALIFIERS.has(cursor.tokenAt(at).text)) at++;
  return at;
}

/** `label: run …` */
export function atLabel(cursor: Cursor, index: number): boolean {
  if (cursor.tokenAt(index + 1).text !== ":" || cursor.tokenAt(index).kind !== "name") return false;
  const { text } = cursor.tokenAt(index + 2);
  return (text === "run" || text === "check") && !cursor.tokenAt(index).text.includes("/");
}

/** Whether a paragraph starts at `index`. A macro does not count, since it starts like a formula. */
export function atParagraph(cursor: Cursor, index: number): boolean {
  const at = keywordIndex(cursor, index);
  const { text } = cursor.tokenAt(at);
  const following = cursor.tokenAt(at + 1);
  if (at === index + 1 && text !== "sig" && cursor.tokenAt(index).text !== "private") return false;
  if (NAMED.has(text)) return isWord(following) && following.text !== "in";
  return MAYBE_NAMED.has(text) && (following.kind === "name" || following.kind === "string" || following.text === "{");
}

function nesting(text: string): number {
  return Number(OPENERS.has(text)) - Number(CLOSERS.has(text));
}

/** After a fault in the paragraph that starts at `first`, moves to the next paragraph. */
export function skipParagraph(cursor: Cursor, first: number): void {
  const failedAt = cursor.index;
  const ownKeyword = keywordIndex(cursor, first);
  const indent = indentAt(cursor, first);
  let depth = 0;
  for (cursor.index = first; !cursor.isDone; cursor.index++) {
    const { index } = cursor;
    if (index > ownKeyword) {
      // A block that lacks its `}` reads on into `let name`, and fails only after that.
      if (index + 2 >= failedAt && atMacro(cursor, index, indent)) break;
      const isPastFault = keywordIndex(cursor, index) >= failedAt;
      if (isPastFault && atParagraph(cursor, index) && (depth <= 0 || startsStatement(cursor, index))) break;
    }
    depth += nesting(cursor.token.text);
  }
  salvageNames(cursor, failedAt);
}

/** Only its place on the line tells a macro from a `let` in a formula. */
function atMacro(cursor: Cursor, index: number, indent: number): boolean {
  const isLet = cursor.tokenAt(keywordIndex(cursor, index)).text === "let";
  return isLet && cursor.startsLine(index) && indentAt(cursor, index) <= indent;
}

function startsStatement(cursor: Cursor, index: number): boolean {
  return cursor.startsLine(index) || cursor.tokenAt(index - 1).text === "}";
}

/** Whether the cursor is laid out as a paragraph of its own, and not as part of the one at `first`. */
export function isLaidOutApart(cursor: Cursor, first: number): boolean {
  if (!cursor.startsLine(cursor.index)) return cursor.peek(-1).text === "}" && atParagraph(cursor, cursor.index);
  return indentAt(cursor, cursor.index) <= indentAt(cursor, first);
}

function indentAt(cursor: Cursor, index: number): number {
  const { start } = cursor.tokenAt(index);
  let offset = start;
  while (cursor.text[offset - 1] === " " || cursor.text[offset - 1] === "\t") offset--;
  return start - offset;
}

/** After a fault in the list item that starts at `first`, moves to the `,` or bracket that ends it. */
export function skipItem(cursor: Cursor, first: number): void {
  const failedAt = cursor.index;
  let depth = 0;
  for (cursor.index = first; !cursor.isDone; cursor.index++) {
    const { text } = cursor.token;
    const endsItem = depth <= 0 && (text === "," || text === "{" || CLOSERS.has(text));
    if (cursor.index >= failedAt && (endsItem || atParagraph(cursor, cursor.index) || atMacro(cursor, cursor.index, 0)))
      break;
    depth += nesting(text);
  }
  salvageNames(cursor, failedAt);
}

/** Notes the names in skipped tokens, so that they can still be links. Any that looks declared there is left out. */
function salvageNames(cursor: Cursor, from: number): void {
  for (let index = from; index < cursor.index; index++) {
    const { text } = cursor.tokenAt(index);
    if (text === "let") cursor.scope.bind(cursor.tokenAt(index + 1).text);
    if (text !== ":") continue;
    let at = index;
    do {
      while (isPrime(cursor.tokenAt(at - 1))) at--;
      cursor.scope.bind(cursor.tokenAt(at - 1).text);
      at -= 2;
    } while (at >= from && cursor.tokenAt(at).text === "," && cursor.tokenAt(at - 2).text !== ":");
  }
  for (let index = from; index < cursor.index; index++) {
    if (cursor.tokenAt(index).kind === "name") cursor.use(cursor.tokenAt(index));
  }
}
