import type { Nodes } from "mdast";
import type { ReadOptions } from "../../src/read/context.js";
import { readRst } from "../../src/read/rst/read.js";
import type { NodeOfType } from "../../src/tree/nodes.js";
import { walk } from "../../src/tree/walk.js";
import { READ_OPTIONS } from "../support/read-options.js";

const OPTIONS: ReadOptions = {
  ...READ_OPTIONS,
  defaultRole: "title-reference",
  title: "Shelves",
  version: "2.1",
  date: new Date("2024-03-05T14:07:09Z"),
};

/** Reads `page.rst`. Each of `problems` reads `line:column rule`, after the file's name if it is another. */
export function read(text: string, files: Record<string, string> = {}, options: Partial<ReadOptions> = {}) {
  const problems: string[] = [];
  const messages: string[] = [];
  const { tree, meta } = readRst(text, {
    file: "page.rst",
    options: { ...OPTIONS, ...options },
    files: {
      locate: (path) => path,
      read: (path) => (Object.hasOwn(files, path) ? { file: path, text: files[path] } : undefined),
    },
    report(rule, { file, line, column }, message, severity) {
      if (severity === "info") return;
      problems.push(`${file === "page.rst" ? "" : `${file}:`}${line}:${column} ${rule}`);
      messages.push(message);
    },
  });
  function all<Type extends Nodes["type"]>(type: Type) {
    const found: NodeOfType<Type>[] = [];
    walk(tree, (node) => void (node.type === type && found.push(node as NodeOfType<Type>)));
    return found;
  }
  return { tree, meta, problems, messages, all, shape: shapeOf(tree) };
}

/** The shape of a page that has no problems. */
export function shape(text: string, files: Record<string, string> = {}, options: Partial<ReadOptions> = {}): string {
  const page = read(text, files, options);
  if (page.messages.length > 0) throw new Error(page.messages.join("\n"));
  return page.shape;
}

const SHORT_NAMES = { paragraph: "p", listItem: "item", gridRow: "row", gridCell: "cell", inlineCode: "literal" };

/** A tree on one line: `p(Some emphasis(text))`. Labels are left out. */
function shapeOf(node: Nodes): string {
  if (node.type === "target") return "";
  if (node.type === "text") return node.value;
  const inside = "children" in node ? node.children.map(shapeOf).join("") : "value" in node ? node.value : "";
  if (node.type === "root") return inside;
  if (node.type === "link") return `link[${node.url}](${inside})`;
  if (node.type === "heading") return `h${node.depth}(${inside})`;
  if (node.type === "footnoteReference") return `[${node.label}]`;
  if (node.type === "footnoteDefinition") return `note[${node.label}](${inside})`;
  return `${"kind" in node ? node.kind : (SHORT_NAMES[node.type] ?? node.type)}(${inside})`;
}

export const lines = (...texts: string[]) => texts.join("\n");
