/** Text in single backquotes: a role's, or with underscores after it, a link's. */
import { runRole } from "../../roles/index.js";
import { endOfName, isEscaped, isSpace, startOfName, unescaped } from "../characters.js";
import { mayStartAt } from "./boundaries.js";
import { endWithUnderscores, phraseReference } from "./reference.js";
import type { Ending, InlineReader, Scanner } from "./scanner.js";

const INTERPRETED: Ending = {
  name: "a role or link",
  mark: "`",
  endAt(text, at) {
    if (isEscaped(text, at) || (isSpace(text, at - 1) && !isEscaped(text, at - 1))) return undefined;
    const nameEnd = text[at + 1] === ":" ? endOfName(text, at + 2) : 0;
    const withRole = nameEnd > at + 2 && text[nameEnd] === ":" ? endWithUnderscores(text, nameEnd + 1) : undefined;
    return withRole ?? endWithUnderscores(text, at + 1);
  },
};

export const interpretedText: InlineReader = (scanner, quote) => {
  const { text } = scanner;
  const from = quote + 1;
  const start = startOfRole(scanner, quote) ?? quote;
  const isOpen = start < quote ? !isSpace(text, from) : scanner.opens(quote, from);
  const found = isOpen && scanner.close(quote, from, INTERPRETED);
  if (!found) return from;
  const { contentEnd, end } = found;
  const suffix = text.slice(contentEnd + 1, end);
  const before = start < quote ? text.slice(start + 1, quote - 1) : undefined;
  const after = suffix[0] === ":" ? suffix.slice(1, suffix.lastIndexOf(":")) : undefined;
  const isLink = suffix.endsWith("_");
  const role = before ?? after;
  if (role !== undefined && (isLink || (before && after))) {
    const found = isLink ? "both a role and a link's underscore" : "a role both before and after it";
    scanner.fault(start, end, `this text has ${found}; expected only one`);
    return end;
  }
  if (isLink) return phraseReference(scanner, start, contentEnd, end);
  const raw = text.slice(from, contentEnd);
  return scanner.add(start, end, (position) => runRole(role, { text: unescaped(raw), raw, position }, scanner.markup));
};

/** Where the `:name:` before a backquote starts, if one stands there. */
function startOfRole({ text, done }: Scanner, quote: number): number | undefined {
  if (quote === 0 || text[quote - 1] !== ":") return undefined;
  for (let at = Math.max(done, startOfName(text, quote - 1, done) - 1); at < quote - 2; at++) {
    if (text[at] === ":" && mayStartAt(text, at)) return at;
  }
  return undefined;
}
