import type { Code } from "mdast";
import type { ModuleSource } from "../../alloy/module.js";
import type { Block } from "../../tree/nodes.js";
import { textOf } from "../../tree/walk.js";
import type { ReadContext } from "../context.js";
import type { Fence } from "../markdown/fence.js";
import { isPartOfModule } from "../markdown/literate.js";

import { readComment } from "./comment.js";
import { publicDeclarations } from "./entries.js";

/** Makes each fence of Alloy Markdown, in page order, an excerpt that carries its declarations. */
export function excerptReader(source: ModuleSource, context: ReadContext): (fence: Fence) => Partial<Code> | undefined {
  const lineStarts = [0, ...Array.from(source.text.matchAll(/\n/g), ({ index }) => index + 1)];
  const waiting = publicDeclarations(source).sort((a, b) => b.nameRange.start - a.nameRange.start);
  const synopses = new Map<number | undefined, string>();
  return (fence) => {
    const { opening, body } = fence;
    if (!isPartOfModule(fence)) return undefined;
    const start = lineStarts[opening.line] ?? source.text.length;
    const end = Math.max(start, (lineStarts[opening.line + body.length] ?? source.text.length + 1) - 1);
    const declares: Code["declares"] = [];
    for (
      let declaration = waiting.at(-1);
      declaration && declaration.nameRange.start < end;
      declaration = waiting.at(-1)
    ) {
      waiting.pop();
      const { comment } = declaration;
      const synopsis = synopses.get(comment?.start) ?? synopsisOf(readComment(source, comment, context));
      synopses.set(comment?.start, synopsis);
      declares.push({ declaration, synopsis });
    }
    return {
      value: source.text.slice(start, end),
      excerpt: { source, start },
      declares,
    };
  };
}

function synopsisOf(blocks: readonly Block[]): string {
  const paragraph = blocks.find((block) => block.type === "paragraph");
  return paragraph ? textOf(paragraph) : "";
}
