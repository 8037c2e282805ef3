import type { BlockSyntax, Reader } from "../reader.js";
import { htmlComment, percentComment } from "./comments.js";
import { definitionList } from "./definition-list.js";
import { fenced } from "./fenced.js";
import { fieldList } from "./field-list.js";
import { label } from "./label.js";
import { mathBlock } from "./math-block.js";

/** A doc comment has only those that nobody writes by accident. */
const SYNTAXES: Record<Reader["dialect"], BlockSyntax[]> = {
  page: [fenced, fieldList, definitionList, label, htmlComment, percentComment, mathBlock],
  comment: [fenced],
};

export function syntaxOpening(text: string, reader: Reader): BlockSyntax | undefined {
  return /^ {0,3}[`~:(<%$]/.test(text) ? SYNTAXES[reader.dialect].find((syntax) => syntax.opens(text)) : undefined;
}
