import type { List, ListItem } from "mdast";
import type { SourceLine } from "../../markup.js";
import { endsMarker } from "../characters.js";
import type { BlockReader, Cursor } from "./cursor.js";

export const bulletList: BlockReader = (cursor, line) => {
  const bullet = line.text.charAt(0);
  if (!endsMarker(line.text, 1) || !"-*+•‣⁃".includes(bullet)) return undefined;
  const markerEnd = ({ text }: SourceLine) => (text[0] === bullet && endsMarker(text, 1) ? 1 : undefined);
  cursor.blocks.push(readList(cursor, line, 1, markerEnd));
  return "bullet list";
};

/** Reads items for as long as `nextMarkerEnd` finds a marker of this list on the next line that has text. */
export function readList(
  cursor: Cursor,
  first: SourceLine,
  firstMarkerEnd: number,
  nextMarkerEnd: (line: SourceLine, index: number) => number | undefined,
): List {
  const children = [readItem(cursor, first, firstMarkerEnd)];
  for (;;) {
    const index = cursor.nextFilled();
    const line = cursor.lines[index];
    const markerEnd = line && nextMarkerEnd(line, index);
    if (!line || markerEnd === undefined) break;
    cursor.index = index;
    children.push(readItem(cursor, line, markerEnd));
  }
  const spread = children.some((item) => item.spread);
  return { type: "list", ordered: false, spread, children, position: cursor.spanFrom(first) };
}

function readItem(cursor: Cursor, line: SourceLine, markerEnd: number): ListItem {
  const children = cursor.markup.parseBlocks(cursor.takeAligned(line, markerEnd));
  const spread = children.some(({ type }, index) => index > 0 && type !== "list" && type !== "comment");
  return { type: "listItem", spread, children, position: cursor.spanFrom(line) };
}
