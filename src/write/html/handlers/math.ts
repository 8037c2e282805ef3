import type { ElementContent } from "hast";
import type { Handler, PageContext } from "../context.js";
import { element, raw, text } from "../markup.js";

export const math: Handler<"math"> = (node, context) => {
  const equations = node.value.split("\n\n").map((tex) => typeset(alignedIfNeeded(tex), true, context));
  return element("div", { className: ["math"], tabIndex: 0 }, equations);
};

export const inlineMath: Handler<"inlineMath"> = (node, context) =>
  element("span", { className: ["math"] }, [typeset(node.value, false, context)]);

/** Sphinx lets an equation break and align its lines without naming an environment. */
function alignedIfNeeded(tex: string): string {
  return /&|\\\\/.test(tex) && !tex.trimStart().startsWith("\\begin") ? `\\begin{aligned}${tex}\\end{aligned}` : tex;
}

/** TeX that cannot be typeset is shown as written, with the reason as its tooltip. */
function typeset(tex: string, displayMode: boolean, context: PageContext): ElementContent {
  context.hasMath = true;
  try {
    return raw(context.libraries.temml()?.renderToString(tex, { displayMode, throwOnError: true }) ?? "");
  } catch (error) {
    const title = error instanceof Error ? error.message.trim() : undefined;
    return element("code", { className: ["math-error"], title }, [text(tex)]);
  }
}
