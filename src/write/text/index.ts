import type { Writer } from "../format.js";
import { renderText } from "./render.js";

export const writeText: Writer = function* (site, options) {
  for (const { name, origin, tree } of site.pages) {
    if (origin !== "listing") yield { path: `${name}.txt`, content: renderText(tree, options) };
  }
};
