import type { List } from "mdast";
import type { Handler } from "../context.js";
import { element, raw } from "../markup.js";

const TYPE_BY_ENUMERATION: Record<NonNullable<List["enumeration"]>, string | undefined> = {
  arabic: undefined,
  loweralpha: "a",
  upperalpha: "A",
  lowerroman: "i",
  upperroman: "I",
};

export const list: Handler<"list"> = (node, context) => {
  if (!node.ordered) return element("ul", {}, context.childrenOf(node));
  const start = node.start === 1 ? undefined : (node.start ?? undefined);
  return element("ol", { start, type: TYPE_BY_ENUMERATION[node.enumeration ?? "arabic"] }, context.childrenOf(node));
};

export const listItem: Handler<"listItem"> = (node, context) => {
  const children = context.childrenOf(node);
  if (typeof node.checked !== "boolean") return element("li", {}, children);
  const state = node.checked ? 'aria-label="Done" checked' : 'aria-label="Not done"';
  return element("li", { className: ["task"] }, [raw(`<input type="checkbox" ${state} disabled>`), ...children]);
};

export const descriptionList: Handler<"descriptionList"> = (node, context) => {
  const className = node.kind === "fields" ? ["fields", context.options.fields] : [node.kind];
  return element("dl", { className }, context.childrenOf(node));
};

export const term: Handler<"term"> = (node, context) => element("dt", {}, context.childrenOf(node));

export const description: Handler<"description"> = (node, context) => element("dd", {}, context.childrenOf(node));
