import { expect, test } from "vitest";
import { displayWidth } from "../../src/common/width.js";

test.each([
  ["ASCII", "fun first", 9],
  ["accents and curly quotes", "“Gödel’s” — é", 13],
  ["arrows, signs and a soft hyphen", "a → ∀x²\xad", 7],
  ["wide characters", "日本語 ＡＢ", 11],
  ["combining marks", "e\u0301\u200b", 1],
  ["decomposed Hangul", "한".normalize("NFD"), 2],
  ["emoji with a skin tone", "👍🏽", 2],
  ["joined emoji", "👩‍👩‍👧", 2],
  ["a symbol in emoji style", "❤\ufe0f", 2],
  ["a flag", "🇫🇷", 2],
])("the display width of %s", (_, text, width) => {
  expect(displayWidth(text)).toBe(width);
});
