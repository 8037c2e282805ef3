import { displayWidth } from "../../common/width.js";

/** Formatters turn these into typographic marks unless told which glyph is meant. */
const GLYPHS = new Map([
  ["\\", "\\e"],
  ["-", "\\-"],
  ["'", "\\(aq"],
  ['"', "\\(dq"],
  ["`", "\\(ga"],
  ["^", "\\(ha"],
  ["~", "\\(ti"],
  ["•", "\\(bu"],
  ["\xa0", "\\~"],
  ["\xad", ""],
]);

const SPECIAL = /[\\\-'"`^~]|[^\n -~]/gu;

const NOT_PLAIN = /[^ !#-&(-,.-[\]_a-}]/;

/** Most text is printable ASCII with none of the marks above. */
export function needsNoEscape(text: string): boolean {
  return !NOT_PLAIN.test(text);
}

/**
 * ASCII that shows as this text, anywhere but at the start of a line. The text must be free of controls.
 * `glyphName` gives the two-letter names to use in place of code points.
 */
export function escapeText(text: string, glyphName?: (character: string) => string | undefined): string {
  return text.replace(SPECIAL, (character) => GLYPHS.get(character) ?? glyphOf(character, glyphName?.(character)));
}

function glyphOf(character: string, name: string | undefined): string {
  if (name) return `\\(${name}`;
  const code = character.codePointAt(0) ?? 0;
  const isLoneSurrogate = code >= 0xd800 && code <= 0xdfff;
  return `\\[u${(isLoneSurrogate ? 0xfffd : code).toString(16).toUpperCase().padStart(4, "0")}]`;
}

/** Keeps escaped text from being read as a request. Apostrophes, which start them too, are already escaped. */
export function asTextLine(escaped: string): string {
  return escaped.startsWith(".") ? `\\&${escaped}` : escaped;
}

const ESCAPE = String.raw`\\(?:f\(..|f.|\(..|\[u\w+\]|.)`;
/** One escape sequence of ours, or one plain character. */
const GLYPH = new RegExp(`${ESCAPE}|.`, "g");
const NOT_ONE_COLUMN = new RegExp(`${ESCAPE}|\n`, "g");

export function escapedWidth(escaped: string): number {
  let width = escaped.length;
  for (const glyph of escaped.match(NOT_ONE_COLUMN) ?? []) width += glyphWidth(glyph) - glyph.length;
  return width;
}

function glyphWidth(glyph: string): number {
  if (glyph.startsWith("\\[u")) return displayWidth(String.fromCodePoint(Number.parseInt(glyph.slice(3), 16)));
  return glyph.startsWith("\\f") || glyph === "\\&" || glyph === "\n" ? 0 : 1;
}

/** Lets a word that is longer than any line break without a hyphen: after a slash if it can, or else anywhere. */
export function withBreakPoints(escaped: string, room: number): string {
  if (!hasWordOver(room, escaped)) return escaped;
  return escaped.replace(/[^ ]{20,}/g, (word) => {
    if (word.length <= room || escapedWidth(word) <= room) return word;
    let unbroken = 0;
    return word.replace(GLYPH, (glyph, offset: number) => {
      const width = glyphWidth(glyph);
      const mayBreak =
        width > 0 && unbroken > 0 && (width > 1 || unbroken >= room || (word[offset - 1] === "/" && glyph !== "/"));
      unbroken = mayBreak ? width : unbroken + width;
      return mayBreak ? `\\:${glyph}` : glyph;
    });
  });
}

function hasWordOver(length: number, text: string): boolean {
  for (let start = 0; text.length - start > length; ) {
    const space = text.lastIndexOf(" ", start + length);
    if (space < start) return true;
    start = space + 1;
  }
  return false;
}
