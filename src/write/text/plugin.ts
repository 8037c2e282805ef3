import type { Root } from "mdast";
import type { Plugin } from "unified";
import { renderText, type TextOptions } from "./render.js";

export type PlainTextOptions = Partial<TextOptions>;

/** A unified compiler from mdast to wrapped plain text. */
export const plainText: Plugin<[PlainTextOptions?], Root, string> = function (options = {}) {
  const { fields = "inline", textWidth = 80 } = options;
  this.compiler = (tree) => renderText(tree as Root, { fields, textWidth });
};
