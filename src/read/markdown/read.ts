import type { Root } from "mdast";
import type { ModuleSource } from "../../alloy/module.js";
import type { Block } from "../../tree/nodes.js";
import type { PageMeta } from "../../tree/page.js";
import { Span } from "../../tree/span.js";
import { excerptReader } from "../als/excerpts.js";
import { markerFor } from "../als/marker.js";
import type { ReadContext } from "../context.js";

import { readBlocks } from "./blocks.js";
import { readFrontMatter } from "./front-matter.js";
import { linesOf } from "./lines.js";
import { createReader } from "./markup.js";
import { textNode } from "./reader.js";

/** `source` is the module that the page's fences form, if it is Alloy Markdown. */
export function readMarkdown(
  text: string,
  context: ReadContext,
  source: ModuleSource | undefined,
): { tree: Root; meta: PageMeta } {
  const lines = linesOf(text);
  const { meta, end, unread } = readFrontMatter(lines, context);
  const body = lines.slice(end);
  const reader = createReader(context, "page", source && excerptReader(source, context));
  reader.definitions.expect(body);

  const blocks = readBlocks(body, reader);
  if (unread) blocks.unshift(unread);
  if (meta.title && !blocks.some((block) => block.type === "heading" && block.depth === 1)) {
    blocks.unshift(titleFromHeader(meta.title, context.file));
  }
  if (source) blocks.unshift(markerFor(source));
  reader.definitions.resolve({ type: "root", children: blocks });
  const tree = reader.rst.finish(blocks, reader.markup);
  reader.definitions.joinNotes();
  const last = lines.findLast((line) => line.text !== "");
  tree.position = new Span(context.file, 1, 1, last?.line ?? 1, (last?.text.length ?? 0) + 1);
  return { tree, meta: { ...reader.markup.state.meta, ...meta } };
}

function titleFromHeader(title: string, file: string): Block {
  const position = new Span(file, 1, 1, 1, 1);
  return { type: "heading", depth: 1, children: [textNode(title, position)], position };
}
