import type { FootnoteDefinition } from "mdast";
import type { SourceLine } from "../../markup.js";
import { endsMarker } from "../characters.js";
import { endOfNoteLabel, nameInLabel } from "../note-labels.js";
import type { Cursor } from "./cursor.js";

/** A footnote or a citation. It keeps its label as written until the page's notes are numbered. */
export function footnote(cursor: Cursor, line: SourceLine, start: number): boolean {
  const end = line.text[start] === "[" ? endOfNoteLabel(line.text, start + 1) : undefined;
  if (end === undefined || !endsMarker(line.text, end + 1)) return false;
  const label = line.text.slice(start + 1, end);
  const children = cursor.markup.parseBlocks(cursor.takeHanging(line, end + 1));
  const position = cursor.spanFrom(line);
  const name = nameInLabel(label);
  const data: FootnoteDefinition["data"] = name ? { defines: { name, position } } : { ids: [""] };
  cursor.markup.page.usesLinks = true;
  cursor.blocks.push({ type: "footnoteDefinition", identifier: "", label, children, position, data });
  return true;
}
