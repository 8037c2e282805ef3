/** The lines that the parser works on have no tabs and no white space at their ends, so a blank one is empty. */
import type { SourceLine } from "../markup.js";
import type { Tabs } from "./tabs.js";

export function linesOf(text: string): SourceLine[] {
  const lines: SourceLine[] = [];
  let previous: SourceLine | undefined;
  for (let start = 0, line = 1; start < text.length; line++) {
    const found = text.indexOf("\n", start);
    const end = found < 0 ? text.length : found;
    // A run of blank lines shares one object, or a file of nothing else would take fifty times its size.
    if (end > start || previous?.text !== "") previous = { text: text.slice(start, end), line, column: 1 };
    lines.push(previous);
    start = end + 1;
  }
  return lines;
}

/** Lines as they stand in a file, made ready for the parser. */
export function cleaned(lines: readonly SourceLine[], file: string, tabs: Tabs): SourceLine[] {
  return lines.map((source) => {
    if (source.text === "") return source;
    const { line, column } = source;
    let text = source.text.trimEnd();
    if (/[\t\v\f]/.test(text)) {
      text = text.replace(/[\v\f]/g, " ");
      if (text.includes("\t")) text = tabs.expand(file, text === source.text ? source : { text, line, column });
    }
    return text === source.text ? source : { text, line, column };
  });
}

export function withoutTrailingSpace(lines: readonly SourceLine[]): readonly SourceLine[] {
  if (!lines.some(endsInSpace)) return lines;
  return lines.map((line) => ({ ...line, text: line.text.trimEnd() }));
}

function endsInSpace({ text }: SourceLine): boolean {
  return text !== "" && text.charCodeAt(text.length - 1) === 32;
}

/** What is left of a line from `start` on. */
export function restOf(line: SourceLine, start: number): SourceLine {
  if (start === 0 || line.text === "") return line;
  return { text: line.text.slice(start), line: line.line, column: line.column + start };
}

/** The line's indentation, or `most` if that is less. */
export function indentUpTo(text: string, most: number): number {
  let indent = 0;
  while (indent < most && text.charCodeAt(indent) === 32) indent++;
  return indent;
}

/** More than any line has, yet a small integer to V8. */
const ANY_INDENT = 2 ** 30 - 1;

export function dedent(lines: SourceLine[]): SourceLine[] {
  const least = lines.reduce((most, { text }) => (text === "" ? most : indentUpTo(text, most)), ANY_INDENT);
  return least === 0 ? lines : lines.map((line) => restOf(line, least));
}
