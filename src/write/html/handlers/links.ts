import type { Handler } from "../context.js";
import { element, nodesOf } from "../markup.js";

export const link: Handler<"link"> = (node, context) =>
  element("a", { href: node.url, title: node.title ?? undefined }, context.childrenOf(node));

export const reference: Handler<"reference"> = (node, context) => {
  const { asset, destination } = node;
  const label = context.contentOf(node.children);
  if (asset !== undefined) {
    const href = context.urls.toFile(asset);
    const properties = node.role === "download" ? { className: ["download"], href, download: true } : { href };
    return element("a", properties, nodesOf(label));
  }
  if (!destination) return nodesOf(label);
  const href = context.urls.to(destination);
  if (typeof label === "string" && context.isCompact && !node.data) {
    return `<a ${destination.symbol ? 'class="symbol" ' : ""}href="${href}">${label}</a>`;
  }
  return element("a", destination.symbol ? { className: ["symbol"], href } : { href }, nodesOf(label));
};
