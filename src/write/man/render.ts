import type { Heading, Root } from "mdast";
import { isoDay } from "../../common/build-date.js";
import { displayWidth } from "../../common/width.js";
import { textOf, walk } from "../../tree/walk.js";
import type { WriteOptions } from "../format.js";
import { printDeclaration } from "../terminal/entries.js";
import { PageLinks } from "../terminal/links.js";
import { BOLD, CAPITALS, PLAIN } from "../terminal/printer.js";
import { printMan } from "./handlers.js";
import type { ManName } from "./names.js";
import { ManPrinter } from "./printer.js";
import { MAX_SUMMARY, whatisLine } from "./whatis.js";

export interface SynopsisLine {
  keyword: string;
  name: string;
  rest: string;
}

/** All of a man page but its body. */
export interface ManFrame extends ManName, Pick<WriteOptions, "fields" | "date"> {
  /** What else `apropos` should find the page by. */
  keywords: readonly string[];
  /** Follows the title in NAME. */
  description: string;
  /** Groups of lines. */
  synopsis: readonly (readonly SynopsisLine[])[];
  /** Given the pages that the body links to. */
  seeAlso: (linked: ReadonlySet<string>) => readonly ManName[];
  /** For the foot and the head of the page. */
  source: string;
  manual: string;
}

/** No hyphenation and no stretched spaces. groff's macros go back to `HY` and `AD` after a change. */
const RAGGED_RIGHT = ".nr HY 0\n.ds AD l\n.nh\n.ad l\n";
const HEAD_WIDTH = 78;
const NEEDS_TBL = "'\\\" t\n";

export function renderMan(tree: Root, frame: ManFrame): string {
  const printer = new ManPrinter(frame.fields, new PageLinks(tree), printMan);
  printer.title = titleOf(tree);
  printer.heading(".SH", "NAME");
  printer.roff += whatisLine(
    [frame.name, ...frame.keywords],
    summaryOf(printer.title ? textOf(printer.title) : "", frame),
  );
  printSynopsis(frame.synopsis, printer);
  printer.implySection("DESCRIPTION");
  printer.print(tree);
  printSeeAlso(frame.seeAlso(printer.links.pages), printer);
  return (printer.hasTable ? NEEDS_TBL : "") + titleLine(frame, printer) + RAGGED_RIGHT + printer.roff;
}

/** The head of a page has the name at both ends, and the manual between them if it fits. Formatters overprint. */
function titleLine({ name, section, date, source, manual }: ManFrame, printer: ManPrinter): string {
  const quoted = (text: string, font = PLAIN) => `"${printer.mark(text, font)}"`;
  const nameRoom = HEAD_WIDTH / 2 - `(${section})  `.length;
  const short = name.length > nameRoom ? `...${name.slice("...".length - nameRoom)}` : name;
  const middle = displayWidth(manual) <= 2 * (nameRoom - displayWidth(short)) ? manual : "";
  return `.TH ${quoted(short, CAPITALS)} ${quoted(section)} ${isoDay(date)} ${quoted(source)} ${quoted(middle)}\n`;
}

/** The first heading, unless NAME would lose some of it: a link, a note or its end. */
function titleOf(tree: Root): Heading | undefined {
  let first: Heading | undefined;
  walk(tree, (node) => {
    if (node.type === "heading") first ??= node;
    return !first && (node.type === "root" || node.type === "section");
  });
  let isPlain = first?.depth === 1 && textOf(first).length <= MAX_SUMMARY;
  if (first) walk(first, (node) => (isPlain &&= !("url" in node || "identifier" in node)));
  return isPlain ? first : undefined;
}

function summaryOf(title: string, { name, description }: ManFrame): string {
  const repeatsName =
    title
      .toLowerCase()
      .replace(/^util\//, "")
      .replaceAll("/", "-") === name.toLowerCase();
  if (!description) return title || name;
  return !title || repeatsName ? description : `${title}: ${description}`;
}

function printSynopsis(groups: ManFrame["synopsis"], printer: ManPrinter): void {
  printer.implySection("SYNOPSIS");
  for (const lines of groups) {
    for (const [index, { keyword, name, rest }] of lines.entries()) {
      if (index > 0) printer.closeUp();
      printDeclaration(keyword, name, rest, printer);
    }
  }
}

/** Joins the author's own section of that name, if the page ends with one. */
function printSeeAlso(pages: readonly ManName[], printer: ManPrinter): void {
  printer.implySection(printer.currentSection === "SEE ALSO" ? "" : "SEE ALSO");
  const names = pages.map(({ name, section }) => printer.mark(name, BOLD) + printer.mark(`(${section})`, PLAIN));
  printer.paragraph(names.join(", "));
}
