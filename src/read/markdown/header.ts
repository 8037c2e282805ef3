import type { SourceLine } from "../markup.js";
import { indexFrom } from "./lines.js";

/** What stands between two rows of three dashes at the start of a file. */
export interface Header {
  /** Named after the first dashes, as in `---js`. Usually empty. */
  language: string;
  lines: SourceLine[];
  isClosed: boolean;
  /** Its first line has the form `key: value`, or it has none. */
  looksLikeYaml: boolean;
}

export function headerOf(lines: readonly SourceLine[]): Header | undefined {
  const language = /^---(?:[ \t]*([a-z]+))?\s*$/i.exec(lines[0]?.text ?? "");
  if (!language) return undefined;
  const end = indexFrom(lines, 1, ({ text }) => /^(?:---|\.\.\.)\s*$/.test(text));
  const inside = lines.slice(1, end);
  const first = inside.find(({ text }) => !/^\s*(?:#|$)/.test(text));
  return {
    language: language[1]?.toLowerCase() ?? "",
    lines: inside,
    isClosed: end < lines.length,
    looksLikeYaml: first ? /^\s*(?:\{|["']?\w[^:]*:(?:\s|$))/.test(first.text) : end < lines.length,
  };
}
