import type { Inline } from "../../../tree/nodes.js";
import { normalizeName } from "../../finish/pending.js";
import { unescaped } from "../characters.js";
import { awaitingLink, endWithUnderscores } from "./reference.js";
import { type Ending, followsText, type InlineReader } from "./scanner.js";

const SUBSTITUTION: Ending = {
  name: "a substitution",
  mark: "|",
  endAt: (text, at) => (followsText(text, at) ? endWithUnderscores(text, at + 1) : undefined),
};

/** `|name|`, which is a link too with underscores after it. */
export const substitutionReference: InlineReader = (scanner, start) => {
  const { text } = scanner;
  const from = start + 1;
  const found = text[from] !== "|" && scanner.opens(start, from) && scanner.close(start, from, SUBSTITUTION);
  if (!found) return from;
  const { contentEnd, end } = found;
  const name = unescaped(text.slice(from, contentEnd)).replace(/\s+/g, " ");
  scanner.markup.page.usesSubstitutions = true;
  return scanner.add(start, end, (position) => {
    const awaits = { kind: "substitution", name, source: text.slice(start, contentEnd + 1) } as const;
    const node: Inline = { type: "text", value: name, position, data: { awaits } };
    if (end === contentEnd + 1) return node;
    const target = end === contentEnd + 2 ? normalizeName(name) || awaits.source : "";
    return awaitingLink(scanner, target, [node], text.slice(start, end), position);
  });
};
