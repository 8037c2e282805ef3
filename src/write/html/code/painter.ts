import type { ElementContent } from "hast";
import type { PageContext } from "../context.js";
import { element, escapeHtml, raw, text } from "../markup.js";
import type { Run } from "./runs.js";

/** Turns code and its runs into nodes, from left to right. */
export class Painter {
  private next = 0;
  /** Tokens would be most of a page's nodes, so they are nodes only where a plugin may look at them. */
  private readonly isCompact: boolean;

  constructor(
    private readonly code: string,
    private readonly runs: readonly Run[],
    context: PageContext,
  ) {
    this.isCompact = context.options.rehypePlugins.length === 0;
  }

  /** All of the code, as a `code` element. */
  asElement(className?: string): ElementContent {
    if (!this.isCompact) return element("code", className ? { className: [className] } : {}, this.paint());
    return raw(
      `<code${className ? ` class="${escapeHtml(className)}"` : ""}>${this.markup(0, this.code.length)}</code>`,
    );
  }

  /** Each call must start at or after the end of the one before. */
  paint(start = 0, end = this.code.length): ElementContent[] {
    if (this.isCompact) return [raw(this.markup(start, end))];
    const nodes: ElementContent[] = [];
    this.eachPiece(start, end, (piece, run) => nodes.push(pieceNode(piece, run)));
    return nodes;
  }

  private markup(start: number, end: number): string {
    let markup = "";
    this.eachPiece(start, end, (piece, run) => {
      markup += pieceMarkup(piece, run);
    });
    return markup;
  }

  private eachPiece(start: number, end: number, visit: (piece: string, run?: Run) => void): void {
    let at = start;
    for (let run = this.runs[this.next]; run && run.start < end; run = this.runs[++this.next]) {
      const from = Math.max(run.start, at);
      const to = Math.min(run.end, end);
      if (from < to) {
        if (at < from) visit(this.code.slice(at, from));
        visit(this.code.slice(from, to), run);
        at = to;
      }
      if (run.end > end) break;
    }
    if (at < end) visit(this.code.slice(at, end));
  }
}

function pieceMarkup(piece: string, run: Run | undefined): string {
  if (!run) return escapeHtml(piece);
  return run.href === undefined
    ? `<span class="${run.className}">${escapeHtml(piece)}</span>`
    : `<a class="${run.className}" href="${run.href}">${escapeHtml(piece)}</a>`;
}

function pieceNode(piece: string, run: Run | undefined): ElementContent {
  if (!run) return text(piece);
  const properties = { className: run.className.split(" "), href: run.href };
  return element(run.href === undefined ? "span" : "a", properties, [text(piece)]);
}
