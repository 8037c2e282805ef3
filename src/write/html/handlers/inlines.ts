import type { Handler } from "../context.js";
import { element, raw, text as textNode } from "../markup.js";

/** Text with nothing to escape is markup already, which spares the serialiser most of its work. */
export const text: Handler<"text"> = ({ value }, { options }) => [
  options.rehypePlugins.length > 0 || /[<&]/.test(value) ? textNode(value) : raw(value),
];

export const emphasis: Handler<"emphasis"> = (node, context) => element("em", {}, context.childrenOf(node));

export const strong: Handler<"strong"> = (node, context) => element("strong", {}, context.childrenOf(node));

export const strikethrough: Handler<"delete"> = (node, context) => element("del", {}, context.childrenOf(node));

export const lineBreak: Handler<"break"> = () => element("br", {}, []);

export const phrase: Handler<"phrase"> = (node, context) =>
  node.kind === "classifier"
    ? element("span", { className: ["classifier"] }, context.childrenOf(node))
    : element(node.kind, { title: node.title }, context.childrenOf(node));

export const image: Handler<"image"> = (node, { urls }) => {
  const size = [node.width && `width:${cssLength(node.width)}`, node.height && `height:${cssLength(node.height)}`];
  const src = node.asset ? urls.toFile(node.asset) : node.url;
  const style = size.filter(Boolean).join(";") || (node.scale === undefined ? undefined : `zoom:${node.scale}%`);
  return element("img", { src, alt: node.alt ?? "", title: node.title ?? undefined, style }, []);
};

/** A bare number counts pixels. Anything but a length could bring in other declarations. */
function cssLength(length: string): string {
  const [, amount, unit] = /^([\d.]+) ?([a-z%]*)$/i.exec(length) ?? [];
  return amount ? amount + (unit || "px") : "auto";
}
