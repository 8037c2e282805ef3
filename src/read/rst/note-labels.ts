/** What stands in the brackets of a footnote or citation: `1`, `#`, `#name`, `*`, or a citation's name. */
import { endOfName } from "./characters.js";

/** The index of the bracket that closes the label at `start`, if a label stands there. */
export function endOfNoteLabel(text: string, start: number): number | undefined {
  const end = text[start] === "*" ? start + 1 : endOfName(text, text[start] === "#" ? start + 1 : start);
  return end > start && text[end] === "]" ? end : undefined;
}

/** Empty for `#` and `*`, whose notes are matched by their order. */
export function nameInLabel(label: string): string {
  return label.replace(/^[#*]/, "").toLowerCase();
}

export function isCitation(label: string): boolean {
  return !/^(?:[#*]|\d+$)/.test(label);
}
