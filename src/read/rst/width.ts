/** Titles and tables line up in display columns, where a wide character takes two and a combining one none. */
import { eastAsianWidth } from "get-east-asian-width";
import { unicodeClass } from "./characters.js";

const isCombining = unicodeClass("Mn", "Me");
const BEYOND_LATIN = /[\u0300-\uffff]/;

function widthOfCharacter(character: string): number {
  const code = character.codePointAt(0) ?? 0;
  if (code < 0x300) return 1;
  return isCombining(character) ? 0 : eastAsianWidth(code);
}

export function widthOf(text: string): number {
  if (!BEYOND_LATIN.test(text)) return text.length;
  let width = 0;
  for (const character of text) width += widthOfCharacter(character);
  return width;
}

/** A line of text, seen by display column. */
export class Columns {
  /** One character for each column: the text's own, or a stand-in. */
  readonly shape: string;
  private readonly offsets: number[] | undefined;

  constructor(private readonly text: string) {
    this.shape = text;
    if (!BEYOND_LATIN.test(text)) return;
    const shape: string[] = [];
    this.offsets = [];
    let offset = 0;
    for (const character of text) {
      const width = widthOfCharacter(character);
      for (let part = 0; part < width; part++) {
        shape.push(character < "\u0300" ? character : "x");
        this.offsets.push(part === 0 ? offset : offset + character.length);
      }
      offset += character.length;
    }
    this.shape = shape.join("");
  }

  /** Where a column starts in the text. */
  offsetOf(column: number): number {
    if (!this.offsets || column === 0) return Math.min(column, this.text.length);
    return this.offsets[column] ?? this.text.length;
  }
}
