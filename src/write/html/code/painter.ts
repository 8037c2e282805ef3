import type { ElementContent } from "hast";
import type { PageContext } from "../context.js";
import { type Content, element, escapeHtml, tag, text } from "../markup.js";
import type { Run } from "./runs.js";

export const CODE = tag("code");

/** Turns code and its runs into markup or nodes, from left to right. */
export class Painter {
  private next = 0;

  constructor(
    private readonly code: string,
    private readonly runs: readonly Run[],
    private readonly context: PageContext,
  ) {}

  /** Each call must start at or after the end of the one before. */
  paint(start = 0, end = this.code.length): Content {
    if (!this.context.isCompact) return this.fold<ElementContent[]>(start, end, [], withNode);
    return this.fold(start, end, "", withMarkup);
  }

  private fold<Sum>(start: number, end: number, empty: Sum, add: (sum: Sum, piece: string, run?: Run) => Sum): Sum {
    const { code, runs } = this;
    let sum = empty;
    let at = start;
    for (let run = runs[this.next]; run && run.start < end; run = runs[++this.next]) {
      const from = Math.max(run.start, at);
      const to = Math.min(run.end, end);
      if (from < to) {
        if (at < from) sum = add(sum, code.slice(at, from));
        sum = add(sum, code.slice(from, to), run);
        at = to;
      }
      if (run.end > end) break;
    }
    return at < end ? add(sum, code.slice(at, end)) : sum;
  }
}

function withMarkup(markup: string, piece: string, run?: Run): string {
  if (!run) return markup + escapeHtml(piece);
  return run.href === undefined
    ? `${markup}<span class="${run.className}">${escapeHtml(piece)}</span>`
    : `${markup}<a class="${run.className}" href="${run.href}">${escapeHtml(piece)}</a>`;
}

function withNode(nodes: ElementContent[], piece: string, run?: Run): ElementContent[] {
  const properties = run && { className: run.className.split(" "), href: run.href };
  nodes.push(properties ? element(run.href === undefined ? "span" : "a", properties, [text(piece)]) : text(piece));
  return nodes;
}
