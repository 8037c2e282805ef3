import type { Span } from "../../tree/span.js";
import type { Markup } from "../markup.js";

const ELEMENTS =
  "a|abbr|address|article|aside|audio|b|bdi|bdo|big|blockquote|br|button|canvas|caption|center|cite|code|col|colgroup|dd|" +
  "del|details|dfn|dialog|div|dl|dt|em|embed|figcaption|figure|font|footer|form|h[1-6]|header|hr|i|iframe|img|input|ins|" +
  "kbd|label|li|link|main|mark|math|meta|nav|noscript|object|ol|option|p|path|picture|pre|q|rp|rt|ruby|s|samp|script|" +
  "section|select|small|source|span|strike|strong|style|sub|summary|sup|svg|table|tbody|td|textarea|tfoot|th|thead|time|" +
  "tr|track|tt|u|var|video|wbr";

/** An element's name, a custom one, or a tag with attributes. Alloy's names have capitals: `Seq<Node>`, `Set<A>`. */
const TAG = new RegExp(`^\\s*</?(?:(?:${ELEMENTS}|[a-z]+-[a-z-]+)[\\s/>]|[a-zA-Z]+\\s+[\\w-]+=)`);

export function isHtml(text: string): boolean {
  return TAG.test(text);
}

export function remarkOnHtml(text: string, position: Span, markup: Markup): void {
  if (text.trimStart().startsWith("</")) return;
  const message = 'raw HTML is shown as text; expected Markdown, or the setting "rawHtml"';
  markup.report("unsafe-content", position, message, "info");
}
