/**
 * reST is laid out with tabs expanded, and so it is parsed. Places are then taken back to the characters of the file,
 * which is work only for a page that has tabs.
 */
import { type Place, Span } from "../../tree/span.js";

const TAB_WIDTH = 8;

/** Where a line's tabs lie once expanded. */
interface TabbedLine {
  firstColumn: number;
  /** For each tab, where its spaces start and end, and how many characters all tabs up to it have added. */
  tabs: { start: number; end: number; added: number }[];
}

export class Tabs {
  private readonly files = new Map<string, Map<number, TabbedLine>>();

  expand(file: string, line: number, firstColumn: number, text: string): string {
    const tabs: TabbedLine["tabs"] = [];
    let added = 0;
    const expanded = text.replace(/\t/g, (_, offset: number) => {
      const start = offset + added;
      const width = TAB_WIDTH - (start % TAB_WIDTH);
      added += width - 1;
      tabs.push({ start, end: start + width, added });
      return " ".repeat(width);
    });
    const lines = this.files.get(file) ?? new Map<number, TabbedLine>();
    this.files.set(file, lines.set(line, { firstColumn, tabs }));
    return expanded;
  }

  truePlace(place: Place): Place {
    const { file, line, column } = place;
    return this.files.has(file) ? { file, line, column: this.trueColumn(file, line, column) } : place;
  }

  /** Mends every span in a tree, wherever in a node it is kept. */
  restoreColumns(tree: object): void {
    if (this.files.size === 0) return;
    const seen = new Set<object>([tree]);
    for (const holder of seen) {
      for (const [key, value] of Object.entries(holder)) {
        if (value instanceof Span) Object.assign(holder, { [key]: this.trueSpan(value) });
        else if (typeof value === "object" && value !== null) seen.add(value);
      }
    }
  }

  private trueSpan({ file, line, column, endLine, endColumn }: Span): Span {
    return new Span(
      file,
      line,
      this.trueColumn(file, line, column),
      endLine,
      this.trueColumn(file, endLine, endColumn),
    );
  }

  private trueColumn(file: string, line: number, column: number): number {
    const tabbed = this.files.get(file)?.get(line);
    if (!tabbed) return column;
    const { firstColumn, tabs } = tabbed;
    const offset = column - firstColumn;
    let [low, high] = [0, tabs.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((tabs[middle]?.end ?? 0) <= offset) low = middle + 1;
      else high = middle;
    }
    return firstColumn + Math.min(offset, tabs[low]?.start ?? offset) - (tabs[low - 1]?.added ?? 0);
  }
}
