import type { Grid } from "../../tree/nodes.js";
import { widestOf } from "../terminal/characters.js";
import { columnWidths, spanWidth } from "../terminal/columns.js";
import { markInline } from "../terminal/inline.js";
import { BOLD, PLAIN } from "../terminal/printer.js";
import { type Cell, placeCells, rowsAsList } from "../terminal/table.js";
import { printText } from "../text/handlers.js";
import type { TextSetup } from "../text/printer.js";
import { cellLines, MAX_TABLE_DEPTH } from "../text/table.js";
import { escapedWidth, escapeText, withBreakPoints } from "./escape.js";
import type { ManPrinter } from "./printer.js";

const ALIGNMENTS: Record<Cell["align"], string> = { left: "l", center: "c", right: "r" };

export function printTable(grid: Grid, printer: ManPrinter): void {
  for (const child of grid.children) if (child.type === "title") printer.print(child);
  // tbl cannot nest, and mandoc takes no macros in a cell, so the text writer lays out what is more than a paragraph.
  const { format, fields, definitions } = printer;
  const setup: TextSetup = { format, fields, definitions, tableDepth: MAX_TABLE_DEPTH, print: printText };
  const table = placeCells(grid);
  const widths = table && columnWidths(table, printer.room, (cell, room) => widestOf(cellLines(cell, room, setup)));
  if (!table || !widths) {
    printer.print(rowsAsList(grid));
    return;
  }

  const layout = table.slots.map((cells, row) =>
    cells.map((cell, column) => layoutKey(cell, row, column, widths[column] ?? 1)).join(" "),
  );
  while (layout.length > 1 && layout.at(-1) === layout.at(-2)) layout.pop();
  const data = table.slots.map((cells, row) =>
    cells
      .filter((cell, column) => cell.column === column)
      .map((cell) => (cell.row === row ? cellData(cell, spanWidth(cell, widths), printer, setup) : ""))
      .join("\t"),
  );
  printer.startBlock(".PP");
  printer.hasTable = true;
  printer.roff += `.TS\nallbox nokeep nowarn;\n${layout.join("\n")}.\n${data.join("\n")}\n.TE\n`;
}

function layoutKey(cell: Cell, row: number, column: number, width: number): string {
  if (cell.column < column) return "s";
  if (cell.row < row) return "^";
  return `${ALIGNMENTS[cell.align]}${cell.rows > 1 ? "t" : ""}${cell.columns > 1 ? "" : `w(${width}n)`}`;
}

/** `\&` keeps text such as `_`, `=`, `.` or `T}` from meaning something to tbl. */
function cellData(cell: Cell, room: number, printer: ManPrinter, setup: TextSetup): string {
  const [first] = cell.content;
  const isParagraph = cell.content.length === 1 && first?.type === "paragraph";
  const lines = isParagraph
    ? markInline(first.children, cell.isHeading ? BOLD : PLAIN, printer)
        .split("\n")
        .map((line) => line.trim())
    : cellLines(cell, room, setup).map(escapeText);
  const [line = ""] = lines;
  if (lines.length <= 1 && escapedWidth(line) <= room) return `\\&${line}`;
  return `T{\n${lines.map((each) => `\\&${withBreakPoints(each, room)}`).join("\\p\n")}\nT}`;
}
