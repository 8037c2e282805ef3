/** What the browser needs to search and to preview. These are classic scripts, as `file://` allows no fetch. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { KEYWORDS } from "../../../alloy/words.js";
import type { Site } from "../../../link/site.js";
import type { DocSymbol } from "../../../tree/symbol.js";
import type { OutputFile } from "../../format.js";
import { encodePath, pageUrl } from "../urls.js";
import { passagesOf } from "./passages.js";

export function* searchFiles(site: Site): Iterable<OutputFile> {
  yield { path: "_search/symbols.js", content: script("symbols", JSON.stringify(site.symbols.map(symbolRow))) };
  yield { path: "_search/index.js", content: script("index", indexJson(site)) };
  yield { path: "_search/minisearch.js", content: minisearch() };
}

/** A sibling that no source backs has no types of its own, so it is found by those of its entry. */
function symbolRow(symbol: DocSymbol): string[] {
  const { kind, qualifiedName, module, keyword, signature, returnType = "", synopsis, definedBy } = symbol;
  const row = [
    pageUrl(symbol.page, symbol.anchor),
    kind,
    qualifiedName,
    module,
    keyword,
    signature,
    returnType,
    synopsis,
  ];
  if (definedBy && !symbol.declaration) row.push(pageUrl(definedBy.page, definedBy.anchor));
  return row;
}

/** Documents, which the browser indexes: that takes it less time than to load an index of the same words. */
function indexJson(site: Site): string {
  const pages = site.pages
    .filter((page) => page.origin !== "listing")
    .map((page) => {
      const rows = passagesOf(page).map(({ anchor, title, text, literals }) => [
        encodePath(anchor),
        title,
        text,
        literals,
      ]);
      return JSON.stringify([pageUrl(page.name), page.title, rows]);
    });
  return `{"keywords":${JSON.stringify([...KEYWORDS])},"pages":[\n${pages.join(",\n")}]}`;
}

function script(name: string, json: string): string {
  return `window.alsdoc.${name} = ${json.replaceAll("</", "<\\/")};\n`;
}

/** The package names its browser build in no export, so it is found beside the one that it does name. */
function minisearch(): string {
  const commonJs = createRequire(import.meta.url).resolve("minisearch");
  const source = readFileSync(join(dirname(commonJs), "../umd/index.js"), "utf8");
  const notice = readFileSync(join(dirname(commonJs), "../../LICENSE.txt"), "utf8");
  return `/*! MiniSearch\n${notice}*/\n${source.replace("//# sourceMappingURL=index.js.map", "")}`;
}
