import { LIMITS, LimitExceeded } from "../../diagnostics/limits.js";
import type { Block, Inline } from "../../tree/nodes.js";
import type { Span } from "../../tree/span.js";
import type { ReadContext } from "../context.js";
import { partOf, spanOf } from "../directives/lines.js";
import type { Markup, PageState, SourceLine } from "../markup.js";
import { readBlocks } from "./blocks.js";
import { withoutHeadings } from "./convert.js";
import { Definitions } from "./definitions.js";
import { parseFragment } from "./fragment.js";
import { headerOf } from "./header.js";
import { convertInlines } from "./inlines.js";
import { plainInlines } from "./plain.js";
import { type Reader, textNode } from "./reader.js";

/** What a page shares with the files that it includes. */
interface Shared {
  state: PageState;
  enclosing: string[];
  definitions: Definitions;
  depth: number;
  includedCharacters: number;
}

export function createReader(
  context: ReadContext,
  dialect: Reader["dialect"],
  excerptFor?: Reader["excerptFor"],
): Reader {
  const { defaultRole, codeLanguage } = context.options;
  const shared: Shared = {
    state: { defaultRole, codeLanguage, roles: new Map() },
    enclosing: [],
    definitions: new Definitions(context.report),
    depth: 0,
    includedCharacters: 0,
  };
  const reader = readerFor(context, dialect, shared, [context.file]);
  reader.excerptFor = (fence) => (shared.depth === 0 ? excerptFor?.(fence) : undefined);
  return reader;
}

function readerFor(context: ReadContext, dialect: Reader["dialect"], shared: Shared, chain: readonly string[]): Reader {
  const parseBlocks = (lines: readonly SourceLine[], allowSections = false): Block[] => {
    if (lines[0] && shared.depth >= LIMITS.nestingDepth) {
      const message = `blocks are nested too deeply; expected at most ${LIMITS.nestingDepth}`;
      throw new LimitExceeded(spanOf(context.file, lines[0]), message);
    }
    shared.depth++;
    try {
      const blocks = readBlocks(lines, reader);
      return allowSections ? blocks : withoutHeadings(blocks);
    } finally {
      shared.depth--;
    }
  };
  const include = (file: string, lines: readonly SourceLine[], position: Span): Block[] => {
    if (chain.includes(file)) {
      context.report("invalid-directive", position, `"${file}" includes itself; expected another file`);
      return [];
    }
    for (const { text } of lines) shared.includedCharacters += text.length + INCLUDED_LINE_COST;
    checkIncludes(chain.length, shared.includedCharacters, position);
    const header = headerOf(lines);
    const body = header?.isClosed && header.looksLikeYaml ? lines.slice(header.lines.length + 2) : lines;
    shared.definitions.expect(body);
    return readerFor({ ...context, file }, dialect, shared, [...chain, file]).markup.parseBlocks(body, true);
  };
  const { file, options, files, report } = context;
  const { state, enclosing, definitions } = shared;
  const parseInline = (lines: readonly SourceLine[]) => readInline(lines, reader);
  const markup: Markup = {
    file,
    options,
    files,
    report,
    syntax: "markdown",
    state,
    enclosing,
    parseBlocks,
    parseInline,
    include,
  };
  const reader: Reader = { markup, dialect, definitions, readNested: (lines) => parseBlocks(lines) };
  return reader;
}

/** Counts the work of reading a line, so that many small includes add up. */
const INCLUDED_LINE_COST = 20;

function checkIncludes(depth: number, characters: number, position: Span): void {
  if (depth > LIMITS.includeDepth) {
    throw new LimitExceeded(position, `includes are nested too deeply; expected at most ${LIMITS.includeDepth}`);
  }
  if (characters > LIMITS.includeGrowth) {
    throw new LimitExceeded(position, `includes add too many characters; expected at most ${LIMITS.includeGrowth}`);
  }
}

function readInline(written: readonly SourceLine[], reader: Reader): Inline[] {
  const lines = written.map((line) => partOf(line)).filter(({ text }) => text !== "");
  const plain = plainInlines(lines, reader);
  if (plain) return plain;
  const { nodes, fragment } = parseFragment(lines, reader, "inline");
  return nodes.flatMap((node) =>
    node.type === "paragraph"
      ? convertInlines(node.children, fragment)
      : textNode(fragment.sourceOf(node).text, fragment.spanOf(node)),
  );
}
