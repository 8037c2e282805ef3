import { tokenize } from "./lexer.js";
import type { Range } from "./module.js";

/** How far a call is followed, so that deeply nested calls do not cost their square. */
const LONGEST_CALL = 300;

/** How many arguments the name at this place is given: `a.f[b, c]` gives `f` three. */
export function argumentCount(code: string, { start, end }: Range): number {
  let count = code[start - 1] === "." ? 1 : 0;
  const rest = code.slice(end, end + LONGEST_CALL);
  if (!/^\s*\[\s*[^\s\]]/.test(rest)) return count;
  let depth = 0;
  for (const { text, kind } of tokenize(rest)) {
    if (kind !== "punctuation") continue;
    if ("[({".includes(text)) depth++;
    else if ("])}".includes(text) && --depth === 0) break;
    else if (text === "," && depth === 1) count++;
  }
  return count + 1;
}
