import type { Token } from "../lexer.js";

const LONGEST_QUOTE = 40;

export function quote(text: string): string {
  return `\`${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}\``;
}

/** A token, as a message names it after "found". */
export function describe({ kind, text }: Token): string {
  if (text === "") return "the end of the text";
  if (kind === "keyword") return `the keyword ${quote(text)}`;
  if (kind !== "invalid") return quote(text);
  if (text.startsWith("/*")) return "a comment that is never closed";
  if (text.startsWith('"')) return `the empty, unclosed or malformed string ${quote(text)}`;
  if (/^\d+$/.test(text)) return `${quote(text)}, which is too large a number`;
  if (/^\d/.test(text)) return `${quote(text)}, which is neither a number nor a name`;
  const code = text.codePointAt(0) ?? 0;
  if (code > 32 && code < 127) return quote(text);
  return `the character U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
}
