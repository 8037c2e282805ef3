import { mayEndAt } from "./boundaries.js";
import { type Ending, followsText, type InlineReader } from "./scanner.js";

function ending(name: string, mark: string): Ending {
  return {
    name,
    mark,
    endAt: (text, at) => (followsText(text, at) && mayEndAt(text, at + mark.length) ? at + mark.length : undefined),
  };
}

const EMPHASIS = ending("emphasis", "*");
const STRONG = ending("strong text", "**");

export const emphasis: InlineReader = (scanner, start) => {
  const isStrong = scanner.text[start + 1] === "*";
  const from = start + (isStrong ? 2 : 1);
  const found = scanner.opens(start, from) && scanner.close(start, from, isStrong ? STRONG : EMPHASIS);
  if (!found) return from;
  return scanner.add(start, found.end, (position) => {
    return { type: isStrong ? "strong" : "emphasis", children: [scanner.textNode(from, found.contentEnd)], position };
  });
};
