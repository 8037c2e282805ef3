import type { Handler } from "../context.js";
import { element, raw } from "../markup.js";

export const link: Handler<"link"> = (node, context) =>
  element("a", { href: node.url, title: node.title ?? undefined }, context.childrenOf(node));

export const reference: Handler<"reference"> = (node, context) => {
  const { asset, destination } = node;
  const children = context.childrenOf(node);
  if (asset !== undefined) {
    const href = context.urls.toFile(asset);
    return element(
      "a",
      node.role === "download" ? { className: ["download"], href, download: true } : { href },
      children,
    );
  }
  if (!destination) return children;
  const href = context.urls.to(destination);
  // Links to symbols are most of a reference's attributes, which are what the serialiser is slowest at.
  const [label] = children;
  if (destination.symbol && children.length === 1 && label?.type === "raw" && !node.data) {
    return [raw(`<a class="symbol" href="${href}">${label.value}</a>`)];
  }
  return element("a", destination.symbol ? { className: ["symbol"], href } : { href }, children);
};
