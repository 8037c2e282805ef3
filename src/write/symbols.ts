import type { DocSymbol } from "../tree/symbol.js";
import type { Writer } from "./format.js";
import { pageUrl } from "./html/urls.js";
import { JsonList } from "./json-list.js";

const VERSION = 1;

/** `symbols.json`, a symbol a line. Pages of the bundled reference have no file in the project, and are left out. */
export const writeSymbols: Writer = function* (site) {
  const rows = new JsonList();
  for (const symbol of site.symbols) {
    if (site.pageByName.get(symbol.page)?.origin !== "reference") rows.add(JSON.stringify(toJson(symbol)));
  }
  yield { path: "symbols.json", content: rows.between(`{"version": ${VERSION}, "symbols": [\n`, "\n]}\n") };
};

function toJson(symbol: DocSymbol): object {
  return {
    module: symbol.module,
    name: symbol.name,
    kind: symbol.kind,
    parameters: symbol.parameters,
    returnType: symbol.returnType ?? null,
    synopsis: symbol.synopsis,
    see: [...symbol.see, ...symbol.related].map(({ qualifiedName }) => qualifiedName),
    url: pageUrl(symbol.page, symbol.anchor),
    file: symbol.place.file,
    line: symbol.place.line,
  };
}
