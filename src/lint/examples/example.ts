import type { Code } from "mdast";
import type { AnalysisResult } from "../../alloy/analyzer/model.js";
import { UTIL_MODULES } from "../../alloy/finder.js";
import { tokenize } from "../../alloy/lexer.js";
import { LineIndex } from "../../alloy/lines.js";
import type { AlloyModule, ModuleFinder, ModuleSource, Open } from "../../alloy/module.js";
import { parseModule } from "../../alloy/parser.js";
import { withoutEnding } from "../../common/paths.js";
import { isAlloy } from "../../tree/language.js";
import type { Expectation } from "../../tree/nodes.js";
import type { Page } from "../../tree/page.js";
import { type Place, placeOf } from "../../tree/span.js";

/** A code block that is a whole model. */
export interface Example {
  text: string;
  expect: Exclude<Expectation, "skip"> | undefined;
  syntax: AlloyModule;
  /** Of the block, with its directive or fence. */
  place: Place;
  /** Of the first character of `text`. */
  origin: Place;
  lines: LineIndex;
  /** Each `open` that leads to a module with a source. */
  opened: Map<Open, ModuleSource>;
  /** Each `open` that leads nowhere. */
  missing: Open[];
  /** Set once the Analyzer has run it. */
  result?: AnalysisResult;
}

/** Undefined for a fragment, for other languages and for a block that opts out. */
export function exampleIn(code: Code, page: Page, finder: ModuleFinder): Example | undefined {
  const { expect } = code;
  if (code.excerpt || expect === "skip" || !(expect || startsAsModel(code))) return undefined;
  const place = placeOf(code, page.file);
  const shown = code.origin ?? place;
  const own = /\.als$/i.test(shown.file) ? finder.open(withoutEnding(shown.file)) : undefined;
  // The first lines of a file may use what its later lines declare, so the file is checked in their stead.
  const standsForFile = own !== undefined && !expect && place.file !== shown.file && own.syntax.faults.length === 0;
  const text = standsForFile ? own.text : code.value;
  const origin = standsForFile ? { file: own.file, line: 1, column: 1 } : shown;
  const syntax = parseModule(text);
  const opened = new Map<Open, ModuleSource>();
  const missing: Open[] = [];
  for (const open of syntax.opens) {
    const source = finder.open(open.path, own ?? origin.file) ?? finder.open(open.path, page.file);
    if (source) opened.set(open, source);
    else if (!UTIL_MODULES.includes(open.path)) missing.push(open);
  }
  return { text, expect, syntax, place, origin, lines: new LineIndex(text), opened, missing };
}

export function isWellFormed({ syntax, missing }: Example): boolean {
  return syntax.faults.length === 0 && missing.length === 0;
}

/** From a line and column of the example to those of its file. */
export function placeIn({ origin }: Example, { line, column }: { line: number; column: number }): Place {
  return { file: origin.file, line: origin.line + line - 1, column: origin.column + column - 1 };
}

export function placeAt(example: Example, offset: number): Place {
  return placeIn(example, example.lines.at(offset));
}

function startsAsModel({ lang, value }: Code): boolean {
  if (!isAlloy(lang) || !/open|module/.test(value)) return false;
  const [first, second] = tokenize(value).filter(({ kind }) => kind !== "comment");
  return first?.text === "module" || (first?.text === "private" ? second : first)?.text === "open";
}
