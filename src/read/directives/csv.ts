/** Comma-separated values, as lines that keep their places, since each cell is markup. */
import type { SourceLine } from "../markup.js";

export interface CsvDialect {
  delimiter: string;
  quote: string;
  /** Without one, a quote inside quotes is written twice. */
  escape: string | undefined;
  keepsSpace: boolean;
}

export type CsvCell = SourceLine[];

/** The rows, or the line on which a quote opens that is never closed. */
export function parseCsv(lines: readonly SourceLine[], dialect: CsvDialect): CsvCell[][] | SourceLine {
  const { delimiter, quote, escape: escapeMark, keepsSpace } = dialect;
  const rows: CsvCell[][] = [];
  let row: CsvCell[] = [];
  let cell: CsvCell = [];
  let openedOn: SourceLine | undefined;
  for (const source of lines) {
    const { text, line, column } = source;
    if (!openedOn && text === "") continue;
    let piece = { text: "", line, column };
    let isAtStart = !openedOn;
    if (!openedOn) {
      cell = [];
      row = [cell];
      rows.push(row);
    }
    cell.push(piece);
    for (let at = 0; at < text.length; at++) {
      const character = text.charAt(at);
      if (isAtStart && character === " " && !keepsSpace) {
        piece.column++;
        continue;
      }
      const opens: boolean = isAtStart && character === quote;
      isAtStart = false;
      if (opens) {
        openedOn = source;
        piece.column++;
      } else if (character === escapeMark) piece.text += text.charAt(++at);
      else if (openedOn && character === quote) {
        if (escapeMark === undefined && text[at + 1] === quote) piece.text += text.charAt(++at);
        else openedOn = undefined;
      } else if (!openedOn && character === delimiter) {
        piece = { text: "", line, column: column + at + 1 };
        cell = [piece];
        row.push(cell);
        isAtStart = true;
      } else piece.text += character;
    }
  }
  return openedOn ?? rows;
}
