import type { DocSymbol } from "../tree/symbol.js";
import type { Writer } from "./format.js";
import { pageUrl } from "./html/urls.js";

const VERSION = 1;

/** `symbols.json`, a symbol a line. Pages of the bundled reference have no file in the project, and are left out. */
export const writeSymbols: Writer = function* (site) {
  const rows = site.symbols
    .filter(({ page }) => site.pageByName.get(page)?.origin !== "reference")
    .map((symbol) => JSON.stringify(toJson(symbol)));
  yield { path: "symbols.json", content: `{"version": ${VERSION}, "symbols": [\n${rows.join(",\n")}\n]}\n` };
};

function toJson(symbol: DocSymbol): object {
  return {
    module: symbol.module,
    name: symbol.name,
    kind: symbol.kind,
    parameters: symbol.parameters,
    returnType: symbol.returnType ?? null,
    synopsis: symbol.synopsis,
    see: symbol.see.map(({ qualifiedName }) => qualifiedName),
    url: pageUrl(symbol.page, symbol.anchor),
    file: symbol.place.file,
    line: symbol.place.line,
  };
}
