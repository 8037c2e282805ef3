import { spanOf } from "../../directives/lines.js";
import { labelNode } from "../../finish/pending.js";
import type { BlockSyntax } from "../reader.js";

const LABEL = /^\(([^()\s][^()]*)\)=\s*$/;

export const label: BlockSyntax = {
  opens: (text) => LABEL.test(text),
  read(lines, start, { markup }) {
    const line = lines[start];
    const name = LABEL.exec(line?.text ?? "")?.[1];
    return line && name ? { blocks: [labelNode(name, spanOf(markup.file, line))], end: start + 1 } : undefined;
  },
};
