import { readMarkdown } from "../../src/read/markdown/read.js";
import { readRst } from "../../src/read/rst/read.js";
import { walk } from "../../src/tree/walk.js";
import { READ_OPTIONS } from "../support/read-options.js";

/** A tree on one line: `admonition.note(title(Note) paragraph(Text.))`. */
export function sketch(node): string {
  if (node.type === "text") return node.value;
  if (node.type === "inlineCode") return `\`${node.value}\``;
  const name = [node.type, node.kind ?? node.role].filter(Boolean).join(".");
  const isInline = node.children?.some(({ type }) => ["text", "inlineCode", "reference", "phrase"].includes(type));
  const inside = node.children?.map(sketch).join(isInline ? "" : " ") ?? node.value ?? node.name ?? "";
  return node.type === "root" ? inside : `${name}(${inside})`;
}

function reader(file, read) {
  return (source: string, { files = {}, ...options } = {}) => {
    const problems: string[] = [];
    const messages: string[] = [];
    const report = (rule, place, message, severity?) => {
      problems.push([place.line, rule, severity].filter(Boolean).join(" "));
      messages.push(message);
    };
    const locate = (path, place) => (path in files ? path : report("missing-file", place, path));
    const { tree, meta } = read(source, {
      file,
      options: { ...READ_OPTIONS, ...options },
      report,
      files: { locate, read: (path, place) => locate(path, place) && { file: path, text: files[path] } },
    });
    const all = (type) => {
      const found = [];
      walk(tree, (node) => void (node.type === type && found.push(node)));
      return found;
    };
    /** The source text that a position on one line covers. */
    const at = ({ line, column, endColumn }) => source.split("\n")[line - 1].slice(column - 1, endColumn - 1);
    return { tree, meta, problems, messages, all, at, one: (type) => all(type)[0], shape: sketch(tree) };
  };
}

export const rst = reader("page.rst", readRst);
export const markdown = reader("page.md", (text, context) => readMarkdown(text, context, undefined));

/** A reST directive with these lines under it. */
export function directive(head: string, ...lines: string[]): string {
  return [`.. ${head}`, ...lines.map((line) => line && `   ${line}`), ""].join("\n");
}

/** A Markdown directive with these lines in it. */
export function fence(head: string, ...lines: string[]): string {
  return [`\`\`\`\`${head}`, ...lines, "````", ""].join("\n");
}
