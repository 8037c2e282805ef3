import type { Grid } from "../../tree/nodes.js";
import { widestOf } from "../terminal/characters.js";
import { columnWidths, spanWidth } from "../terminal/columns.js";
import { markInline } from "../terminal/inline.js";
import { BOLD, PLAIN } from "../terminal/printer.js";
import { type Cell, placeCells, rowsAsList } from "../terminal/table.js";
import { printText } from "../text/handlers.js";
import type { TextSetup } from "../text/printer.js";
import { cellLines, MAX_TABLE_DEPTH } from "../text/table.js";
import { escapedWidth } from "./escape.js";
import type { ManPrinter } from "./printer.js";

const ALIGNMENTS: Record<Cell["align"], string> = { left: "l", center: "c", right: "r" };

/**
 * tbl cannot nest, and mandoc takes no macros in a cell and can loop for ever on a text block that spans.
 * So tbl fills only rows of lone paragraphs. The text writer lays out any other, and each line is a row for tbl.
 */
export function printTable(grid: Grid, printer: ManPrinter): void {
  for (const child of grid.children) if (child.type === "title") printer.print(child);
  const { format, fields, definitions } = printer;
  const setup: TextSetup = { format, fields, definitions, tableDepth: MAX_TABLE_DEPTH, print: printText };
  const table = placeCells(grid);
  const widths = table && columnWidths(table, printer.room, (cell, room) => widestOf(cellLines(cell, room, setup)));
  if (!table || !widths) {
    printer.print(rowsAsList(grid));
    return;
  }

  const layout: string[] = [];
  const data: string[] = [];
  for (const [row, slots] of table.slots.entries()) {
    const cells = slots.filter((cell, column) => cell.column === column);
    const filled = cells.map((cell) => (cell.row < row ? "" : filledEntry(cell, spanWidth(cell, widths), printer)));
    const entries = filled.every((entry) => entry !== undefined)
      ? filled.map((entry) => [entry])
      : cells.map((cell) =>
          cell.row < row
            ? []
            : cellLines(cell, spanWidth(cell, widths), setup).map((line) => fixedEntry(line, cell, printer)),
        );
    const height = Math.max(1, ...entries.map((lines) => lines.length));
    const keys = cells.map((cell) => layoutKeys(cell, row, widths)).join(" | ");
    if (row > 0) data.push("_");
    for (let line = 0; line < height; line++) {
      layout.push(keys);
      data.push(entries.map((lines) => lines[line] ?? "").join("\t"));
    }
  }
  // tbl repeats the last line of the layout.
  while (layout.length > 1 && layout.at(-1) === layout.at(-2)) layout.pop();
  printer.startBlock(".PP");
  printer.hasTable = true;
  printer.roff += `.TS\nbox nokeep nowarn;\n${layout.join("\n")}.\n${data.join("\n")}\n.TE\n.sp\n`;
}

function layoutKeys(cell: Cell, row: number, widths: readonly number[]): string {
  if (cell.row < row) return `^${" s".repeat(cell.columns - 1)}`;
  const key = ALIGNMENTS[cell.align] + (cell.rows > 1 ? "t" : "");
  return key + (cell.columns > 1 ? " s".repeat(cell.columns - 1) : `w(${widths[cell.column]}n)`);
}

/** `\&` keeps text such as `_`, `=`, `.` or `T}` from meaning something to tbl. */
function fixedEntry(line: string, cell: Cell, printer: ManPrinter): string {
  return `\\&${printer.mark(line, cell.isHeading ? BOLD : PLAIN)}`;
}

/** A cell with its fonts, if it is a lone paragraph that fits on a line or that tbl can safely fill. */
function filledEntry(cell: Cell, room: number, printer: ManPrinter): string | undefined {
  const [first] = cell.content;
  if (!first) return "\\&";
  if (cell.content.length > 1 || first.type !== "paragraph") return undefined;
  const marked = markInline(first.children, cell.isHeading ? BOLD : PLAIN, printer).trim();
  if (marked.includes("\n")) return undefined;
  if (escapedWidth(marked) <= room) return `\\&${marked}`;
  const canFill = cell.columns === 1 && marked.split(" ").every((word) => escapedWidth(word) <= room);
  return canFill ? `T{\n\\&${marked}\nT}` : undefined;
}
