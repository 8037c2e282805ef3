import { displayWidth } from "../../common/width.js";

const CONTROLS = /[^\t\n -~\xa0-\uffff]/g;
const NOT_PRINTABLE_ASCII = /[^ -~]/;
const TAB_STOP = 4;

export function isPrintableAscii(text: string): boolean {
  return !NOT_PRINTABLE_ASCII.test(text);
}

/** Control characters would command the reader's terminal, so none but tab and line feed get through. */
export function withoutControls(text: string): string {
  if (text.search(CONTROLS) < 0) return text;
  return text
    .replace(/\r\n?/g, "\n")
    .replace(/[\f\v]/g, " ")
    .replace(CONTROLS, "\ufffd");
}

export function expandTabs(text: string): string {
  if (!text.includes("\t")) return text;
  let column = 0;
  return text.replace(/[^\t\n]+|[\t\n]/g, (piece) => {
    const shown = piece === "\t" ? " ".repeat(TAB_STOP - (column % TAB_STOP)) : piece;
    column = piece === "\n" ? 0 : column + displayWidth(shown);
    return shown;
  });
}

export function widestOf(lines: readonly string[]): number {
  let widest = 0;
  for (const line of lines) widest = Math.max(widest, displayWidth(line));
  return widest;
}
