/**
 * Divides lines between our own kinds of block and remark. Several of remark's passes are quadratic in the length of
 * a document, so it is given a window of lines at a time.
 */
import type { RootContent } from "mdast";
import type { Block } from "../../tree/nodes.js";
import { Span } from "../../tree/span.js";
import { isBlank, spanOf } from "../directives/lines.js";
import type { SourceLine } from "../markup.js";
import { convertBlocks } from "./convert.js";
import { parseFragment } from "./fragment.js";
import { MARKDOWN_LIMITS, tooLarge } from "./limits.js";
import { indexFrom } from "./lines.js";
import { plainInlines } from "./plain.js";
import type { Fragment, Reader, Reading } from "./reader.js";
import { syntaxOpening } from "./syntaxes/index.js";

const WINDOW = { lines: 200, characters: 20_000 };

export function readBlocks(lines: readonly SourceLine[], reader: Reader): Block[] {
  const blocks: Block[] = [];
  const isText = (line: SourceLine) => !isBlank(line);
  for (let at = indexFrom(lines, 0, isText); at < lines.length; ) {
    const reading = readOwn(lines, at, reader, blocks) ?? readPlain(lines, at, reader);
    for (const block of reading?.blocks ?? []) blocks.push(block);
    at = indexFrom(lines, reading?.end ?? readWithRemark(lines, at, reader, blocks), isText);
  }
  return blocks;
}

function readOwn(lines: readonly SourceLine[], start: number, reader: Reader, before: Block[]): Reading | undefined {
  return syntaxOpening(lines[start]?.text ?? "", reader)?.read(lines, start, reader, before);
}

/** Only an unindented line is sure to be outside every list. */
function endsRemarksPart({ text }: SourceLine, reader: Reader): boolean {
  return text[0] !== " " && syntaxOpening(text, reader) !== undefined;
}

function readPlain(lines: readonly SourceLine[], start: number, reader: Reader): Reading | undefined {
  const limit = lines[start + WINDOW.lines];
  const ends = (line: SourceLine) => line === limit || isBlank(line) || endsRemarksPart(line, reader);
  const end = indexFrom(lines, start + 1, ends);
  const first = lines[start];
  const children = end - start < WINDOW.lines && plainInlines(lines.slice(start, end), reader);
  if (!first || !children) return undefined;
  return {
    blocks: [{ type: "paragraph", children, position: spanOf(reader.markup.file, first, lines[end - 1]) }],
    end,
  };
}

/** Adds to `blocks`, and gives the index of the next line to read. */
function readWithRemark(lines: readonly SourceLine[], start: number, reader: Reader, blocks: Block[]): number {
  for (let at = start, continuesList = false; ; ) {
    const { nodes, fragment, end, endsInList } = parseWindow(lines, at, reader);
    let readTo = at;
    for (const node of nodes) {
      const [first, last] = fragment.linesOf(node);
      if (at + last <= readTo) continue;
      if (at + first < readTo) return readTo;
      const own = first > 0 ? readOwn(lines, at + first, reader, blocks) : undefined;
      for (const block of own?.blocks ?? convertBlocks([node], fragment)) {
        if (!continuesList || !extendList(blocks.at(-1), block)) blocks.push(block);
        continuesList = false;
      }
      if (own) readTo = own.end;
    }
    if (!endsInList || readTo > end) return Math.max(end, readTo);
    at = end;
    continuesList = true;
  }
}

function extendList(list: Block | undefined, more: Block): boolean {
  if (list?.type !== "list" || more.type !== "list") return false;
  for (const item of more.children) list.children.push(item);
  if (list.position instanceof Span && more.position instanceof Span) {
    const { file, line, column } = list.position;
    list.position = new Span(file, line, column, more.position.endLine, more.position.endColumn);
  }
  return true;
}

interface Window {
  nodes: RootContent[];
  fragment: Fragment;
  end: number;
  /** The next window starts with more items of the last node. */
  endsInList: boolean;
}

/** The block or item that a window cuts short is left for the next window. If it is the only one, the window grows. */
function parseWindow(lines: readonly SourceLine[], start: number, reader: Reader): Window {
  for (let scale = 1; ; scale *= 4) {
    let characters = 0;
    const limit = lines[start + WINDOW.lines * scale];
    const end = indexFrom(lines, start + 1, (line) => {
      characters += line.text.length;
      return line === limit || characters > WINDOW.characters * scale || endsRemarksPart(line, reader);
    });
    const { nodes, fragment } = parseFragment(lines.slice(start, end), reader);
    const next = lines[end];
    const last = nodes.at(-1);
    if (!next || !last || endsRemarksPart(next, reader)) return { nodes, fragment, end, endsInList: false };

    const item = last.type === "list" && last.children.length > 1 ? last.children.pop() : undefined;
    const [cutAt] = fragment.linesOf(item ?? last);
    if (cutAt > 0)
      return { nodes: item ? nodes : nodes.slice(0, -1), fragment, end: start + cutAt, endsInList: !!item };
    if (end - start > MARKDOWN_LIMITS.blockLines && last.type !== "table") {
      throw tooLarge(
        reader.markup.file,
        lines[start] ?? next,
        "a block has too many lines",
        MARKDOWN_LIMITS.blockLines,
      );
    }
  }
}
