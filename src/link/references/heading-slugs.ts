import type { Root } from "mdast";
import { textOf, walk } from "../../tree/walk.js";

const anchorsByTree = new WeakMap<Root, Map<string, string>>();

/** The anchor of the section that GitHub would call `slug`, since Markdown's links are written to work there. */
export function anchorForSlug(tree: Root, slug: string): string | undefined {
  if (slug === "") return undefined;
  const anchors = anchorsByTree.get(tree) ?? anchorsIn(tree);
  anchorsByTree.set(tree, anchors);
  return anchors.get(slug.toLowerCase());
}

function anchorsIn(tree: Root): Map<string, string> {
  const anchors = new Map<string, string>();
  const repeats = new Map<string, number>();
  walk(tree, (node, parent) => {
    const anchor = node.type === "heading" ? parent?.data?.ids?.[0] : undefined;
    if (anchor === undefined) return;
    const slug = textOf(node)
      .toLowerCase()
      .replace(/[^\p{L}\p{M}\p{N}_ -]/gu, "")
      .replaceAll(" ", "-");
    const count = repeats.get(slug) ?? 0;
    repeats.set(slug, count + 1);
    anchors.set(count === 0 ? slug : `${slug}-${count}`, anchor);
  });
  return anchors;
}
