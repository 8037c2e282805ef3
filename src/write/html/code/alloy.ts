import { eachToken, type Token } from "../../../alloy/lexer.js";
import type { CodeLink } from "../../../tree/nodes.js";
import type { Urls } from "../urls.js";
import { overlay, type Run } from "./runs.js";

/** Pygments' class names, so that style sheets written for Sphinx fit. */
const CLASS_BY_KIND = new Map<Token["kind"], string>([
  ["keyword", "k"],
  ["number", "m"],
  ["string", "s"],
  ["comment", "c"],
  ["operator", "o"],
]);

export function highlightAlloy(code: string): Run[] {
  const runs: Run[] = [];
  eachToken(code, ({ kind, start, end }) => {
    const className = CLASS_BY_KIND.get(kind);
    if (className) runs.push({ start, end, className });
  });
  return runs;
}

export function withLinks(runs: Run[], links: readonly CodeLink[] | undefined, urls: Urls): Run[] {
  if (!links?.length) return runs;
  const linked = links.map(({ start, end, destination }) => ({
    start,
    end,
    className: destination.symbol ? "symbol" : "reference",
    href: urls.to(destination),
  }));
  linked.sort((a, b) => a.start - b.start);
  return overlay(runs, linked);
}
