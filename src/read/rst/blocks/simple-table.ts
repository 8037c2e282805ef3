import type { GridRow } from "../../../tree/nodes.js";
import type { SourceLine } from "../../markup.js";
import type { BlockReader, Cursor } from "./cursor.js";
import { addTable, type Malformed, readCell, rowOf, type TableLine, tableLine } from "./table-cells.js";

/** The display columns that a run of marks covers. */
interface Stretch {
  start: number;
  end: number;
}

/** The lines of a row. If it is ruled, the line at `end` says which columns its cells span. */
interface RowLines {
  start: number;
  end: number;
  isRuled: boolean;
}

const isBorder = (text: string) => /^=[ =]*$/.test(text);
const isSpanRule = (text: string) => /^-[ -]*$/.test(text);

export const simpleTable: BlockReader = (cursor, top) => {
  if (!isBorder(top.text) || !top.text.includes(" ")) return undefined;
  const { end, problem } = findEnd(cursor, top);
  const lines = cursor.takeUpTo(end);
  addTable(cursor, lines, problem ? { index: lines.length - 1, message: problem } : readRows(cursor, top, lines));
  return "table";
};

/** A table ends at its third border, or at its second if a blank line follows that. */
function findEnd(cursor: Cursor, top: SourceLine): { end: number; problem?: string } {
  const { lines } = cursor;
  let headerEnd: number | undefined;
  for (let index = cursor.index + 1, line = lines[index]; line; line = lines[++index]) {
    if (!isBorder(line.text)) continue;
    if (line.text.length !== top.text.length) {
      const problem = `this border is ${line.text.length} long; expected the ${top.text.length} of the table's top border`;
      return { end: index + 1, problem };
    }
    if (headerEnd !== undefined || !lines[index + 1]?.text) return { end: index + 1 };
    headerEnd = index;
  }
  let end = headerEnd ?? cursor.index;
  while (lines[end]?.text) end++;
  return { end, problem: 'the table ends here; expected a bottom border of "=", then a blank line' };
}

function readRows(cursor: Cursor, top: SourceLine, sources: readonly SourceLine[]): GridRow[] | Malformed {
  const lines = sources.map(tableLine);
  const columns = stretchesOf(top.text);
  const firstAt = new Map(columns.map(({ start }, index) => [start, index]));
  const lastAt = new Map(columns.map(({ end }, index) => [end, index]));
  const found = findRows(lines, columns[0]?.end ?? 0);
  cursor.markup.page.countCells(found.length * columns.length, cursor.spanOf(top));
  cursor.markup.page.countLines(lines.length * columns.length, cursor.spanOf(top));

  const layouts: Stretch[][] = [];
  for (const { start, end, isRuled } of found) {
    const cells = isRuled ? stretchesOf(sources[end]?.text ?? "") : columns;
    let next = 0;
    for (const cell of cells) next = firstAt.get(cell.start) === next ? (lastAt.get(cell.end) ?? -2) + 1 : -1;
    if (next !== columns.length) {
      return {
        index: end,
        message:
          "this rule does not line up with the table's columns; expected it to cover whole columns, and all of them",
      };
    }
    for (let index = start; index < end; index++) {
      if (!hasTextBetween(lines[index]?.columns.shape ?? "", cells)) continue;
      return { index, message: "this line has text between the table's columns; expected only spaces there" };
    }
    layouts.push(cells);
  }

  const headerEnd = sources.findIndex(({ text }, index) => index > 0 && index < sources.length - 1 && isBorder(text));
  return found.map(({ start, end }, rowIndex) => {
    const row = rowOf(cursor, sources[start] ?? top, sources[end - 1] ?? top, start < headerEnd);
    const rowLines = lines.slice(start, end);
    row.children = (layouts[rowIndex] ?? []).map((stretch, index, all) => {
      // The last column has no right edge.
      const cell = readCell(
        cursor,
        rowLines,
        stretch.start,
        index < all.length - 1 ? stretch.end : Number.MAX_SAFE_INTEGER,
      );
      const columnSpan = (lastAt.get(stretch.end) ?? 0) - (firstAt.get(stretch.start) ?? 0) + 1;
      if (columnSpan > 1) cell.columnSpan = columnSpan;
      return cell;
    });
    return row;
  });
}

/** A row starts at text in the first column, or at the first text after a rule, and ends at the next row or rule. */
function findRows(lines: readonly TableLine[], firstColumnEnd: number): RowLines[] {
  const rows: RowLines[] = [];
  let start: number | undefined;
  lines.forEach(({ columns: { shape } }, index) => {
    const isRuled = isBorder(shape) || isSpanRule(shape);
    if (!isRuled && (start === undefined ? shape : shape.slice(0, firstColumnEnd)).trim() === "") return;
    if (start !== undefined) rows.push({ start, end: index, isRuled });
    start = isRuled ? undefined : index;
  });
  return rows;
}

function stretchesOf(rule: string): Stretch[] {
  return Array.from(rule.matchAll(/[^ ]+/g), (match) => ({ start: match.index, end: match.index + match[0].length }));
}

function hasTextBetween(shape: string, cells: readonly Stretch[]): boolean {
  return cells.some(({ start }, index) => index > 0 && shape.slice(cells[index - 1]?.end, start).trim() !== "");
}
