import { type Token, tokenize } from "../../../alloy/lexer.js";
import type { CodeLink } from "../../../tree/nodes.js";
import type { Urls } from "../urls.js";
import { overlay, type Run } from "./runs.js";

/** Pygments' class names, so that style sheets written for Sphinx fit. */
const CLASS_BY_KIND: Record<Token["kind"], string | undefined> = {
  keyword: "k",
  number: "m",
  string: "s",
  comment: "c",
  operator: "o",
  name: undefined,
  punctuation: undefined,
  invalid: undefined,
};

export function highlightAlloy(code: string): Run[] {
  const runs: Run[] = [];
  for (const { kind, start, end } of tokenize(code)) {
    const className = CLASS_BY_KIND[kind];
    if (className) runs.push({ start, end, className });
  }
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
