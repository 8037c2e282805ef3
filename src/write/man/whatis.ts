import { oneLine } from "../../common/text.js";
import { withoutControls } from "../terminal/characters.js";
import { asTextLine, escapeText, needsNoEscape, withBreakPoints } from "./escape.js";
import { ROOM } from "./printer.js";

/** man-db refuses a NAME section of more than 8,192 bytes. */
const BUDGET = 8000;
export const MAX_SUMMARY = 300;

/** man-db reads these names of glyphs, but no `\[uXXXX]`. */
const NAMED = new Map(
  Object.entries({
    ...{ "“": "lq", "”": "rq", "‘": "oq", "’": "cq", "–": "en", "—": "em" },
    ...{ ß: "ss", æ: "ae", Æ: "AE", ø: "/o", Ø: "/O", ł: "/l", Ł: "/L", š: "vs", Š: "vS", ž: "vz", Ž: "vZ" },
  }),
);
const COMBINING_ACCENTS = "\u0300\u0301\u0302\u0303\u0308\u030a\u0327";
const ACCENT_SIGNS = "`'^~:o,";

/** The text of NAME, in the form that `apropos` indexes: names with commas between, a dash, then a summary. */
export function whatisLine(names: readonly string[], summary: string): string {
  const short = summary.length > MAX_SUMMARY ? `${summary.slice(0, MAX_SUMMARY).replace(/ [^ ]*$/, "")} ...` : summary;
  const sentence = indexable(oneLine(short));
  const listed = new Set<string>();
  let left = BUDGET - sentence.length;
  for (const name of names) {
    const word = indexable(name.replace(/[\s,]+/g, "_"));
    if (!word || listed.has(word) || word.length > left) continue;
    left -= word.length + ", ".length;
    listed.add(word);
  }
  return `${asTextLine([...listed].join(", "))} \\- ${sentence}\n`;
}

function indexable(text: string): string {
  const escaped = needsNoEscape(text) ? text : escapeText(withoutControls(text), glyphName);
  return withBreakPoints(escaped, ROOM - ",".length);
}

function glyphName(character: string): string | undefined {
  const [letter, accent] = character <= "ÿ" ? character.normalize("NFD") : "";
  return accent ? `${ACCENT_SIGNS[COMBINING_ACCENTS.indexOf(accent)]}${letter}` : NAMED.get(character);
}
