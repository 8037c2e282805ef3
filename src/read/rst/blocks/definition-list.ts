import type { Description, Inline, Term } from "../../../tree/nodes.js";
import { Span } from "../../../tree/span.js";
import type { SourceLine } from "../../markup.js";
import { unescaped } from "../characters.js";
import type { BlockReader, Cursor } from "./cursor.js";

/** Reads one term and its definition, which join the list just before them if there is one. */
export const definitionItem: BlockReader = (cursor, line) => {
  const under = cursor.lines[cursor.index + 1];
  if (under?.text[0] !== " ") return undefined;
  const { markup } = cursor;
  if (line.text.endsWith("::")) {
    const message = 'this line ends in "::" but is read as a term; expected a blank line before a literal block';
    markup.report("rst-syntax", cursor.spanOf(line), message, "info");
  }
  const term: Term = { type: "term", children: withClassifiers(cursor, line), position: cursor.spanOf(line) };
  cursor.index++;
  const body = cursor.takeIndented();
  const position = cursor.spanFrom(body[0] ?? under);
  const description: Description = { type: "description", children: markup.parseBlocks(body), position };
  const list = cursor.previous === "definition list" ? cursor.blocks.at(-1) : undefined;
  if (list?.type === "descriptionList" && list.position instanceof Span) {
    list.children.push(term, description);
    list.position = cursor.spanFrom({ text: "", line: list.position.line, column: list.position.column });
  } else {
    const children = [term, description];
    cursor.blocks.push({ type: "descriptionList", kind: "definitions", children, position: cursor.spanFrom(line) });
  }
  return "definition list";
};

/** A term is divided at each " : " that is neither escaped nor inside inline markup. */
function withClassifiers(cursor: Cursor, line: SourceLine): Inline[] {
  const nodes = cursor.markup.parseInline([line]);
  if (!line.text.includes(" : ")) return nodes;
  const term: Inline[] = [];
  let siblings = term;
  for (const node of nodes) {
    let offset = (node.position?.start.column ?? 0) - line.column;
    const written = line.text.slice(offset, (node.position?.end.column ?? 0) - line.column);
    if (node.type !== "text" || unescaped(written) !== node.value) {
      siblings.push(node);
      continue;
    }
    const pieces = written.split(" : ");
    pieces.forEach((piece, index) => {
      if (index > 0) {
        siblings = [];
        const end = index < pieces.length - 1 ? offset + piece.length : line.text.length;
        term.push({
          type: "phrase",
          kind: "classifier",
          children: siblings,
          position: cursor.spanOf(line, offset, end),
        });
      }
      const started = index > 0 ? piece.trimStart() : piece;
      const value = unescaped(index < pieces.length - 1 ? started.trimEnd() : started);
      if (value) siblings.push({ type: "text", value, position: cursor.spanOf(line, offset, offset + piece.length) });
      offset += piece.length + " : ".length;
    });
  }
  return term;
}
