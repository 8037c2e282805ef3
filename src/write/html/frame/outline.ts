import type { OutlineItem } from "../../../link/site.js";
import { escapeHtml } from "../markup.js";
import { encodePath } from "../urls.js";

export function outlineMarkup(items: readonly OutlineItem[]): string {
  if (items.length === 0) return "";
  let markup = "";
  for (const { title, anchor, symbol, classes, children } of items) {
    const kind = symbol ? ` class="kind ${symbol.kind}"` : "";
    const link = `<a${kind} href="#${encodePath(anchor)}">${escapeHtml(title)}</a>`;
    markup += `<li${classes?.includes("advanced") ? ' class="advanced"' : ""}>${link}${outlineMarkup(children)}</li>`;
  }
  return `<ul>${markup}</ul>`;
}
