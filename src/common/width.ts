import { eastAsianWidth } from "get-east-asian-width";

// `string-width` does this too, but builds a segmenter and large patterns as it loads, which every run would pay for.

/** Printable Latin, dashes, quotes, raised digits, arrows and mathematical signs, as part of a character class. */
export const NARROW = " -~\\xa0-\\xac\\xae-\\u02ff\\u2010-\\u2027\\u2070-\\u20bf\\u2190-\\u22ff";
const NOT_NARROW = new RegExp(`[^\\0-\\x9f${NARROW}]`);
const JOINER = 0x200d;
const EMOJI_STYLE = 0xfe0f;

/** The columns that text takes in a terminal: two for a wide character, none for a combining mark. */
export function displayWidth(text: string): number {
  if (!NOT_NARROW.test(text)) return text.length;
  let width = 0;
  let previous = 0;
  let previousWidth = 0;
  for (const character of text) {
    const code = character.codePointAt(0) ?? 0;
    if (code === EMOJI_STYLE && previousWidth === 1) {
      width++;
      previousWidth = 2;
    } else if (previousWidth < 2 || !continuesEmoji(code, previous)) {
      const own = characterWidth(code, character);
      width += own;
      if (own > 0) previousWidth = own;
    }
    previous = code;
  }
  return width;
}

/** A skin tone, or a picture joined to the one before. */
function continuesEmoji(code: number, previous: number): boolean {
  return (code >= 0x1f3fb && code <= 0x1f3ff) || (previous === JOINER && code >= 0x2190);
}

function characterWidth(code: number, character: string): number {
  if (!NOT_NARROW.test(character)) return 1;
  return isZeroWidth(character) ? 0 : eastAsianWidth(code);
}

let zeroWidth: RegExp | undefined;

/** Marks, format characters, and the vowels and finals of decomposed Hangul. */
function isZeroWidth(character: string): boolean {
  zeroWidth ??= /[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff\ud7b0-\ud7ff]/u;
  return zeroWidth.test(character);
}
