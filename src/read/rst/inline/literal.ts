import { replaced } from "../../../common/text.js";
import { isSpace } from "../characters.js";
import { mayEndAt } from "./boundaries.js";
import type { Ending, InlineReader } from "./scanner.js";

/** A backslash escapes nothing in a literal. */
const LITERAL: Ending = {
  name: "a literal",
  mark: "``",
  endAt: (text, at) => (!isSpace(text, at - 1) && mayEndAt(text, at + 2) ? at + 2 : undefined),
};

export const literal: InlineReader = (scanner, start) => {
  const from = start + 2;
  const found = scanner.opens(start, from) && scanner.close(start, from, LITERAL);
  if (!found) return from;
  const value = replaced(scanner.text.slice(from, found.contentEnd), "\n", " ");
  return scanner.add(start, found.end, (position) => ({ type: "inlineCode", value, position }));
};
