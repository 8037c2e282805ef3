import type { ElementContent } from "hast";
import type { SignatureLine } from "../../../tree/nodes.js";
import type { DocSymbol } from "../../../tree/symbol.js";
import { highlightAlloy, withLinks } from "../code/alloy.js";
import { Painter } from "../code/painter.js";
import { overlay, type Run } from "../code/runs.js";
import type { Handler, PageContext } from "../context.js";
import { element, escapeHtml, raw } from "../markup.js";
import { permalink } from "./permalink.js";

export const entry: Handler<"entry"> = (node, context) => {
  const signatures: ElementContent[] = [];
  const body: ElementContent[] = [];
  for (const child of node.children) context.add(child, child.type === "signature" ? signatures : body);
  const symbol = node.children[0]?.type === "signature" ? node.children[0].symbol : undefined;
  if (symbol && symbol.related.length > 0 && !symbol.definedBy) body.push(related(symbol, context));
  signatures.push(element("dd", {}, body));
  return element("dl", { className: ["entry", node.kind] }, signatures);
};

/** The far ends of the see-also links that lead here. */
function related(symbol: DocSymbol, { urls }: PageContext): ElementContent {
  const links = symbol.related.map((other) => {
    const name = other.module === symbol.module ? other.name : other.qualifiedName;
    return `<a class="symbol" href="${urls.to(other)}"><code>${escapeHtml(name)}</code></a>`;
  });
  return raw(`<p data-ui class="used-by">Related: ${links.join(", ")}</p>`);
}

export const signature: Handler<"signature"> = (node, context) => {
  const children: ElementContent[] = [paintSignature(node, context)];
  const anchor = node.data?.ids?.[0] ?? node.symbol?.anchor;
  if (anchor) children.push(permalink(anchor));
  if (node.sourceLink) {
    children.push(raw(`<a class="source-link" href="${context.urls.to(node.sourceLink)}" data-ui>source</a>`));
  }
  return element("dt", {}, children);
};

function paintSignature(node: SignatureLine, context: PageContext): ElementContent {
  const { keyword, qualifier = "", value, nameEnd } = node;
  const lead = keyword ? `${keyword} ${qualifier}` : qualifier;
  const head: Run[] = [
    { start: 0, end: keyword.length, className: "keyword" },
    { start: lead.length - qualifier.length, end: lead.length, className: "qualifier" },
  ];
  // A receiver, or the sig of a field, may be a link in front of the name.
  const lastLinkEnd = node.links?.findLast(({ end }) => end < nameEnd)?.end ?? 0;
  const name = { start: lastLinkEnd, end: nameEnd, className: "name" };
  const runs = overlay(withLinks(highlightAlloy(value), node.links, context.urls), [name]);
  for (const run of runs) {
    run.start += lead.length;
    run.end += lead.length;
  }
  return new Painter(lead + value, head.concat(runs), context).asElement();
}
