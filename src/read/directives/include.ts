import type { Code } from "mdast";
import type { SourceLine } from "../markup.js";
import { DirectiveFault, defineDirective } from "./definition.js";
import { joined, linesOf, spanOf, withoutBlankEnds } from "./lines.js";
import { tabWidth, withoutTabs } from "./literalinclude.js";
import { anyText, COMMON_OPTIONS, flag, integer, orElse, someText, withCommonOptions } from "./options.js";
import { problematic } from "./problematic.js";

/** The files that come with Docutils and define a substitution for each character entity. */
const ENTITY_SET = /^<(?:iso|mml|xhtml1-)[\w-]+\.txt>$/;

export const include = defineDirective({
  argument: "required",
  options: {
    ...COMMON_OPTIONS,
    "start-line": integer,
    "end-line": integer,
    "start-after": someText,
    "end-before": someText,
    literal: flag,
    code: anyText,
    "number-lines": orElse(integer, 1),
    "tab-width": (value, markup) => (/^-\d+$/.test(value.text) ? undefined : tabWidth(value, markup)),
    // Every file's encoding is detected.
    encoding: anyText,
  },
  run(directive, markup) {
    const { argument, options, position } = directive;
    const path = argument.replaceAll("\n", "");
    if (ENTITY_SET.test(path)) {
      markup.state.hasEntities = true;
      return [];
    }
    const source = markup.files.read(path, position);
    if (!source) return [problematic(directive.call, markup)];

    let lines: readonly SourceLine[] = linesOf(source.text).slice(options["start-line"], options["end-line"]);
    if (options["start-after"]) lines = cutAt(lines, "start-after", options["start-after"], path);
    if (options["end-before"]) lines = cutAt(lines, "end-before", options["end-before"], path);
    const width = options["tab-width"];
    if (width) lines = lines.map((line) => withoutTabs(line, width));
    if (!options.literal && options.code === undefined) return markup.include(source.file, lines, position);

    const shown = withoutBlankEnds(lines);
    const lang = options.code?.toLowerCase() || markup.state.codeLanguage;
    const origin = shown[0] && spanOf(source.file, shown[0], shown.at(-1));
    const node: Code = { type: "code", lang, value: joined(shown), origin, position };
    if (options["number-lines"] !== undefined) node.firstLineNumber = options["number-lines"];
    return withCommonOptions(node, directive);
  },
});

/** What stands after, or before, the first occurrence of a text, which may be anywhere in a line. */
function cutAt(
  lines: readonly SourceLine[],
  option: "start-after" | "end-before",
  marker: string,
  path: string,
): readonly SourceLine[] {
  const found = joined(lines).indexOf(marker);
  if (found < 0) throw new DirectiveFault(`has "${marker}" as "${option}"; expected text that is in ${path}`);
  let offset = option === "start-after" ? found + marker.length : found;
  for (const [index, { text, line, column }] of lines.entries()) {
    if (offset > text.length) offset -= text.length + 1;
    else if (option === "end-before") return [...lines.slice(0, index), { text: text.slice(0, offset), line, column }];
    else return [{ text: text.slice(offset), line, column: column + offset }, ...lines.slice(index + 1)];
  }
  return lines;
}
