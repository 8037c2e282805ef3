import { displayWidth } from "../../common/width.js";
import type { Entry, SignatureLine, Summary } from "../../tree/nodes.js";
import { BOLD, PLAIN, type Printer, printBeneath, STEP } from "./printer.js";

const MAX_NAME_COLUMN = 24;

export function printEntry({ children }: Entry, printer: Printer): void {
  let count = 0;
  for (let child = children[0]; child?.type === "signature"; child = children[++count]) {
    if (count > 0) printer.closeUp();
    printer.print(child);
  }
  printBeneath(children.slice(count), STEP, printer);
}

export function printSignature(line: SignatureLine, printer: Printer): void {
  const { keyword, qualifier = "", value, nameEnd } = line;
  printer.links.noteAll(line.links);
  printDeclaration(keyword, qualifier + value.slice(0, nameEnd), value.slice(nameEnd), printer);
}

/** A long one goes on further in than the body below it, so that the two are told apart. */
export function printDeclaration(keyword: string, name: string, rest: string, printer: Printer): void {
  const before = keyword && printer.mark(`${keyword} `, PLAIN);
  printer.paragraph(before + printer.mark(name, BOLD) + printer.mark(rest, PLAIN), 2 * STEP);
}

export function printSummary({ symbols }: Summary, printer: Printer): void {
  const seen = new Set<string>();
  const overloaded = new Set<string>();
  for (const { name } of symbols) (seen.has(name) ? overloaded : seen).add(name);
  const rows = symbols.map(({ keyword, name: bare, parameters, synopsis }) => {
    const before = keyword && `${keyword} `;
    const name = overloaded.has(bare) ? `${bare}[${parameters.join(", ")}]` : bare;
    return { before, name, synopsis, width: displayWidth(before + name) + 2 };
  });
  const limit = Math.min(MAX_NAME_COLUMN, printer.room / 2);
  const column = rows.reduce((widest, { width }) => (width > limit ? widest : Math.max(widest, width)), STEP);
  for (const [index, { before, name, synopsis }] of rows.entries()) {
    if (index > 0) printer.closeUp();
    const label = printer.mark(before, PLAIN) + printer.mark(name, BOLD);
    printer.labelled(label, column, () => printer.paragraph(printer.mark(synopsis, PLAIN)));
  }
}
