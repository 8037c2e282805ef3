import { joined } from "../../directives/lines.js";
import type { SourceLine } from "../../markup.js";
import { afterSpaces, endsMarker } from "../characters.js";
import type { BlockReader, Cursor } from "./cursor.js";
import { directive } from "./directive.js";
import { footnote } from "./footnote.js";
import { substitutionDefinition } from "./substitution.js";
import { target } from "./target.js";

/** All that starts with two full stops. */
export const explicitMarkup: BlockReader = (cursor, line) => {
  if (!line.text.startsWith("..") || !endsMarker(line.text, 2)) return undefined;
  const start = afterSpaces(line.text, 2);
  const isRead =
    directive(cursor, line, start) ||
    target(cursor, line, start) ||
    footnote(cursor, line, start) ||
    substitutionDefinition(cursor, line, start);
  if (!isRead) comment(cursor, line);
  return "explicit markup";
};

function comment(cursor: Cursor, line: SourceLine): void {
  // An empty comment takes no text, so that it can stand between a block and a quote.
  const isEmpty = line.text === ".." && cursor.textAt(1) === "";
  const value = isEmpty ? "" : joined(cursor.takeHanging(line, 2)).trim();
  if (isEmpty) cursor.index++;
  cursor.blocks.push({ type: "comment", value, position: cursor.spanFrom(line) });
}
