import { replaced } from "../../common/text.js";
import { displayWidth, NARROW } from "../../common/width.js";

/** Stands for a space inside a literal, where a line breaks only if it must. Authors' own controls are gone by then. */
export const GLUE = "\x01";

const NEEDS_CARE = new RegExp(`[^${GLUE}${NARROW}]|^[ ${GLUE}]| $|  `);
/** Marks that may not start a line of Chinese or Japanese, and those that may not end one. */
const CLOSING = "、。，．：；！？）」』】〉》ー";
const OPENING = "（「『【〈《";
/** In columns. A longer run is a sentence. */
const LONGEST_IDEOGRAPHIC_WORD = 16;

/** Fills lines with whole words. A word wider than the room gets a line to itself. */
export function wrap(text: string, firstRoom: number, laterRoom = firstRoom): string[] {
  return (!NEEDS_CARE.test(text) && cutAtSpaces(text, firstRoom, laterRoom)) || wrapByWord(text, firstRoom, laterRoom);
}

/** For text in which each character takes a column. Undefined if some word is too long for its line. */
function cutAtSpaces(text: string, firstRoom: number, laterRoom: number): string[] | undefined {
  const lines: string[] = [];
  for (let start = 0, room = firstRoom; start < text.length; room = laterRoom) {
    const end = text.length - start <= room ? text.length : text.lastIndexOf(" ", start + room);
    if (end <= start) return undefined;
    lines.push(finished(text.slice(start, end)));
    start = end + 1;
  }
  return lines;
}

function finished(line: string): string {
  return replaced(line, GLUE, " ").trimEnd();
}

function wrapByWord(text: string, firstRoom: number, laterRoom: number): string[] {
  const lines: string[] = [];
  let line = "";
  let left = firstRoom;
  const endLine = () => {
    lines.push(finished(line));
    line = "";
    left = laterRoom;
  };
  const add = (piece: string, width: number, space: string) => {
    if (line && space.length + width > left) endLine();
    left -= line ? space.length + width : width;
    line += line ? space + piece : piece;
  };

  for (const [index, stretch] of text.split("\n").entries()) {
    if (index > 0) endLine();
    for (const unit of stretch.split(" ")) {
      const width = displayWidth(unit);
      if (width <= laterRoom) {
        if (unit) add(unit, width, " ");
        continue;
      }
      for (const word of unit.split(GLUE)) {
        for (const [at, piece] of piecesOf(word, laterRoom).entries()) add(piece, displayWidth(piece), at ? "" : " ");
      }
    }
  }
  if (line) endLine();
  return lines;
}

/** Chinese and Japanese have no spaces, so a run too long for any line may break between its characters. */
function piecesOf(word: string, room: number): string[] {
  if (!/[\u3000-\u9fff]/.test(word) || displayWidth(word) <= Math.max(room, LONGEST_IDEOGRAPHIC_WORD)) return [word];
  const pieces: string[] = [];
  let piece = "";
  let previous = "";
  for (const character of word) {
    const mayBreak = isIdeographic(character) && isIdeographic(previous);
    if (mayBreak && !CLOSING.includes(character) && !OPENING.includes(previous)) {
      pieces.push(piece);
      piece = "";
    }
    piece += character;
    previous = character;
  }
  pieces.push(piece);
  return pieces;
}

function isIdeographic(character: string): boolean {
  return /[\u3000-\u9fff\uff01-\uff60]/.test(character) && displayWidth(character) === 2;
}
