import { withoutControls } from "../terminal/characters.js";
import { asTextLine, escapeText, withBreakPoints } from "./escape.js";

/** man-db gives up on a NAME section of more than 8,192 bytes. */
const NAMES_BUDGET = 6000;
const MAX_SUMMARY = 200;
const ROOM = 71;

/** The text of NAME, in the form that `apropos` indexes: names with commas between, a dash, then a summary. */
export function whatisLine(names: readonly string[], summary: string): string {
  const listed = new Set<string>();
  let spent = 0;
  for (const name of names) {
    const word = escapeText(withoutControls(name).replace(/[\s,]+/g, "_"));
    if (!word || listed.has(word)) continue;
    spent += word.length + ", ".length;
    if (spent > NAMES_BUDGET) break;
    listed.add(word);
  }
  const sentence = escapeText(
    withoutControls(summary)
      .replace(/\s+/g, " ")
      .trim()
      .slice(0, MAX_SUMMARY * 5),
  );
  return `${asTextLine(withBreakPoints(`${[...listed].join(", ")} \\- ${sentence}`, ROOM))}\n`;
}
