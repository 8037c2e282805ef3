import type { SourceLine } from "../markup.js";

/** Of the white space that ends a line, only the two spaces of a hard break mean anything. */
export function linesOf(text: string): SourceLine[] {
  const lines = text.split("\n");
  if (lines.at(-1) === "") lines.pop();
  return lines.map((written, index) => {
    const text = written.trimEnd();
    return { text: text && written.endsWith("  ") ? `${text}  ` : text, line: index + 1, column: 1 };
  });
}

/** The line from an index on. */
export function rest(line: SourceLine, start: number): SourceLine {
  return { text: line.text.slice(start), line: line.line, column: line.column + start };
}

export const TAB_STOP = 4;

/** Takes off at most `width` columns of indentation. */
export function outdent(line: SourceLine, width: number): SourceLine {
  let at = 0;
  for (let taken = 0; taken < width && (line.text[at] === " " || line.text[at] === "\t"); at++) {
    taken += line.text[at] === " " ? 1 : TAB_STOP - (taken % TAB_STOP);
  }
  return at === 0 ? line : rest(line, at);
}

/** The index of the first line from `start` on that passes the test, or else the number of lines. */
export function indexFrom(lines: readonly SourceLine[], start: number, test: (line: SourceLine) => boolean): number {
  let at = start;
  for (let line = lines[at]; line && !test(line); line = lines[at]) at++;
  return Math.min(at, lines.length);
}
