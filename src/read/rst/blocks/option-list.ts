import type { Inline } from "../../../tree/nodes.js";
import type { BlockReader } from "./cursor.js";
import { readMarkedItems } from "./description-list.js";

/** `-a`, `+a FILE`, `-aFILE`, `--all`, `--all=<some files>`, `/A`. */
const OPTION =
  /[-+][a-zA-Z0-9](?: ?(?:[a-zA-Z][\w-]*|<[^<>]+>))?|(?:--|\/)[a-zA-Z0-9][\w-]*(?:[ =](?:[a-zA-Z][\w-]*|<[^<>]+>))?/y;

export const optionList: BlockReader = (cursor, first) => {
  if (!"-+/".includes(first.text.charAt(0))) return undefined;
  const isRead = readMarkedItems(cursor, first, "options", (line, index) => {
    const end = endOfOptions(line.text);
    if (end === undefined) return undefined;
    const isDescribed = end < line.text.length || cursor.lines[cursor.nextFilled(index + 1)]?.text[0] === " ";
    if (!isDescribed) return undefined;
    const position = cursor.spanOf(line, 0, end);
    const text: Inline = { type: "text", value: line.text.slice(0, end), position };
    return {
      term: { type: "term", children: [{ type: "phrase", kind: "kbd", children: [text], position }], position },
      end,
    };
  });
  return isRead ? "option list" : undefined;
};

/** Options are separated by commas, and end at two spaces or with the line. */
function endOfOptions(text: string): number | undefined {
  for (OPTION.lastIndex = 0; OPTION.test(text); OPTION.lastIndex += 2) {
    const end = OPTION.lastIndex;
    if (end === text.length || text.startsWith("  ", end)) return end;
    if (!text.startsWith(", ", end)) break;
  }
  return undefined;
}
