import type { Code } from "mdast";
import type { Block } from "../../../tree/nodes.js";
import { isKnownDirective } from "../../directives/index.js";
import { partOf, spanOf } from "../../directives/lines.js";
import { runDirective } from "../../directives/run.js";
import type { Markup } from "../../markup.js";
import { type Fence, fenceAt, opensFence } from "../fence.js";
import type { BlockSyntax } from "../reader.js";

/** Code, or a directive if a name in braces follows the marks. */
export const fenced: BlockSyntax = {
  opens: opensFence,
  read(lines, start, { markup, excerptFor }) {
    const fence = fenceAt(lines, start);
    if (!fence) return undefined;
    const blocks = directive(fence, markup);
    if (blocks || hasColons(fence)) return blocks && { blocks, end: fence.end };
    return { blocks: [excerptFor?.(fence) ?? codeIn(fence, markup.file, markup.state.codeLanguage)], end: fence.end };
  },
};

const hasColons = ({ opening }: Fence) => opening.text.trimStart().startsWith(":");

function directive(fence: Fence, markup: Markup): Block[] | undefined {
  const { opening, info, body, closing } = fence;
  const [written = "", braced, bare] = /^(?:\{([a-zA-Z][\w:+.-]*)\}|(\S+))/.exec(info.text) ?? [];
  const name = braced ?? (bare && hasColons(fence) && isKnownDirective(bare.toLowerCase()) ? bare : undefined);
  if (!name) return undefined;
  const position = spanOf(markup.file, partOf(opening), closing ?? body.at(-1));
  if (!closing) {
    const marks = partOf(opening, 0, info.column - opening.column).text;
    markup.report(
      "invalid-directive",
      position,
      `the "${name}" directive is never closed; expected a line of ${marks}`,
    );
  }
  const nameStart = braced ? 1 : 0;
  const namePosition = spanOf(markup.file, partOf(info, nameStart, nameStart + name.length));
  return runDirective({ name, namePosition, firstLine: partOf(info, written.length), lines: body, position }, markup);
}

export function codeIn({ opening, info, body, closing }: Fence, file: string, defaultLanguage: string): Code {
  const [first] = body;
  return {
    type: "code",
    lang: /^[^\s{,]+/.exec(info.text)?.[0] ?? defaultLanguage,
    value: body.map(({ text }) => text.trimEnd()).join("\n"),
    ...(first && { origin: spanOf(file, first, body.at(-1)) }),
    position: spanOf(file, partOf(opening), closing ?? body.at(-1)),
  };
}
