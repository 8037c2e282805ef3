import { displayWidth } from "../../common/width.js";
import type { Severity } from "../rule-ids.js";
import { printable } from "./printable.js";
import type { Reporter } from "./reporter.js";

const SEVERITY_STYLES: Record<Severity, string> = { error: "1;31", warning: "1;33", info: "1;36" };
const BOLD = "1";
const DIM = "2";
const EXCERPT_WIDTH = 110;
const MESSAGE_WIDTH = 1000;

/** For people: the place, the message, and the offending line with a caret. */
export const pretty: Reporter = (diagnostics, { pathOf, textOf, color }) => {
  const paint = (style: string, text: string) => (color ? `\x1b[${style}m${text}\x1b[0m` : text);
  let current: { file: string; path: string; lines: string[] } | undefined;
  let output = "";
  for (const { file, line, column, rule, severity, message } of diagnostics) {
    if (current?.file !== file) {
      current = { file, path: printable(pathOf(file)), lines: textOf(file)?.split("\n") ?? [] };
    }
    const style = SEVERITY_STYLES[severity];
    const place = paint(BOLD, `${current.path}:${line}:${column}:`);
    output += `${place} ${paint(style, severity)} ${paint(DIM, `[${rule}]`)} ${printable(shorten(message))}\n`;

    const source = current.lines[line - 1];
    if (!source) continue;
    const { before, after } = excerpt(source, column - 1);
    const number = String(line).padStart(5);
    output += `${paint(DIM, `${number} |`)} ${(before + after).trimEnd()}\n`;
    output += `${paint(DIM, `${" ".repeat(number.length)} |`)} ${" ".repeat(displayWidth(before))}${paint(style, "^")}\n`;
  }
  return output;
};

/** A message that quotes a huge piece of input keeps its start and its end, where the remedy is. */
function shorten(message: string): string {
  if (message.length <= MESSAGE_WIDTH) return message;
  return `${message.slice(0, MESSAGE_WIDTH / 2)}…${message.slice(-MESSAGE_WIDTH / 2)}`;
}

/** The part of a line around an offset. */
function excerpt(line: string, offset: number): { before: string; after: string } {
  const caret = Math.max(0, Math.min(offset, line.length));
  const start = Math.max(0, Math.min(caret - EXCERPT_WIDTH / 2, line.length - EXCERPT_WIDTH));
  const end = start + EXCERPT_WIDTH;
  return {
    before: (start > 0 ? "…" : "") + printable(line.slice(start, caret)),
    after: printable(line.slice(caret, end)) + (end < line.length ? "…" : ""),
  };
}
