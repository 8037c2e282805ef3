import type { Block } from "../../../tree/nodes.js";
import type { Span } from "../../../tree/span.js";
import { runDirective } from "../../directives/run.js";
import type { SourceLine } from "../../markup.js";
import { afterSpaces, endOfName, endsMarker } from "../characters.js";
import { restOf } from "../lines.js";
import type { Cursor } from "./cursor.js";

interface DirectiveName {
  name: string;
  start: number;
  /** After its two colons. */
  end: number;
}

export function directiveNameAt(text: string, start: number): DirectiveName | undefined {
  const nameEnd = endOfName(text, start);
  const colons = text[nameEnd] === " " ? nameEnd + 1 : nameEnd;
  if (nameEnd === start || !text.startsWith("::", colons) || !endsMarker(text, colons + 2)) return undefined;
  return { name: text.slice(start, nameEnd), start, end: colons + 2 };
}

export function directive(cursor: Cursor, line: SourceLine, start: number): boolean {
  const name = directiveNameAt(line.text, start);
  if (!name) return false;
  cursor.index++;
  const lines = cursor.takeIndented();
  cursor.markup.page.allowsSections = cursor.allowsSections;
  for (const block of callDirective(cursor, line, name, lines, cursor.spanFrom(line))) cursor.blocks.push(block);
  return true;
}

export function callDirective(
  cursor: Cursor,
  line: SourceLine,
  { name, start, end }: DirectiveName,
  lines: readonly SourceLine[],
  position: Span,
): Block[] {
  const namePosition = cursor.spanOf(line, start, start + name.length);
  const firstLine = restOf(line, afterSpaces(line.text, end));
  return runDirective(
    { name, namePosition, firstLine, lines, position, isNested: !cursor.allowsSections },
    cursor.markup,
  );
}
