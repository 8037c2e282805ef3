import type { Root } from "mdast";
import type { ModuleSource } from "../../alloy/module.js";
import { append } from "../../common/collections.js";
import type { Block } from "../../tree/nodes.js";
import type { PageMeta } from "../../tree/page.js";
import type { ReadContext } from "../context.js";
import { finishPage } from "../finish/finish.js";
import { createReader } from "../markdown/markup.js";
import { readComment } from "./comment.js";
import { entriesFor, HEADING_BY_KIND, publicDeclarations } from "./entries.js";
import { markerFor } from "./marker.js";

/** The page for an `.als` file: the module's comment, then its public entries by kind. */
export function readAlloy(source: ModuleSource, context: ReadContext): { tree: Root; meta: PageMeta } {
  const marker = markerFor(source);
  const blocks = [
    marker,
    heading(1, source.name, marker.position),
    ...readComment(source, source.syntax.comment, context),
  ];
  const entries = entriesFor(publicDeclarations(source), source, context);
  for (const [kind, title] of HEADING_BY_KIND) {
    const ofKind = entries.filter((entry) => entry.kind === kind);
    if (ofKind[0]) blocks.push(heading(2, title, ofKind[0].position));
    append(blocks, ofKind);
  }
  return { tree: finishPage(blocks, createReader(context, "comment").markup), meta: {} };
}

function heading(depth: 1 | 2, value: string, position: Block["position"]): Block {
  return { type: "heading", depth, children: [{ type: "text", value, position }], position };
}
