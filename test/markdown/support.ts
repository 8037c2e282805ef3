import { readMarkdown } from "../../src/read/markdown/read.js";
import { walk } from "../../src/tree/walk.js";
import { READ_OPTIONS } from "../support/read-options.js";

/** A context for a reader. Each of `found` reads `line:column rule`. */
export function contextFor(file: string, { files = {}, ...options } = {}) {
  const found: string[] = [];
  const messages: string[] = [];
  const context = {
    file,
    options: { ...READ_OPTIONS, ...options },
    files: { locate: (path) => path, read: (path) => ({ file: path, text: files[path] }) },
    report(rule, place, message) {
      found.push(`${place.line}:${place.column} ${rule}`);
      messages.push(message);
    },
  };
  return { context, found, messages };
}

export function read(text: string, options = {}) {
  const { context, ...reports } = contextFor("page.md", options);
  const { tree, meta } = readMarkdown(text, context, undefined);
  return { tree, meta, ...reports, outline: outline(tree.children), all: (type) => nodesOf(tree, type) };
}

export function nodesOf(tree, type: string) {
  const nodes = [];
  walk(tree, (node) => {
    if (node.type === type) nodes.push(node);
  });
  return nodes;
}

/** Nodes on one line: `paragraph(a emphasis(b))`. */
export function outline(nodes): string {
  const show = (node) =>
    node.type === "text" ? node.value : `${node.type}(${node.value ?? outline(node.children ?? [])})`;
  return nodes.map(show).join("");
}
