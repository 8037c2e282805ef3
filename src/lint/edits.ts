import { parseSignature } from "../alloy/signature.js";
import { oneLine } from "../common/text.js";
import type { WrittenText } from "../tree/nodes.js";
import { Span } from "../tree/span.js";
import type { BackedEntry } from "./entries.js";
import type { Edit } from "./rule.js";

export function replaceText({ text, position }: WrittenText, replacement: string): Edit {
  return { position, rewrite: (written) => (oneLine(written) === oneLine(text) ? replacement : undefined) };
}

/** `change` gets the signature as the file has it, from the name on, with any line break and return type. */
export function changeSignature(
  { entry, line, documented, place }: BackedEntry,
  change: (written: string) => string | undefined,
): Edit {
  const { file, line: row, column } = place;
  const position = line.position instanceof Span ? line.position : new Span(file, row, column, row, column);
  const rewrite = (written: string) => {
    // A backslash that continues the line is no Alloy, so white space keeps its place.
    const alloy = written.replace(/\\(?=[\r\n])/g, "\f");
    const isSame = oneLine(parseSignature(entry.kind, alloy).signature.text) === oneLine(documented.text);
    return isSame ? change(alloy)?.replace(/\f(?=[\r\n])/g, "\\") : undefined;
  };
  return { position, rewrite };
}
