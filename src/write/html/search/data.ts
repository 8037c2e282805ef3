/** What the browser needs to search and to preview. These are classic scripts, as `file://` allows no fetch. */
import { KEYWORDS } from "../../../alloy/words.js";
import type { Site, SitePage } from "../../../link/site.js";
import type { DocSymbol } from "../../../tree/symbol.js";
import type { OutputFile } from "../../format.js";
import { minisearchScript } from "../package-files.js";
import { encodePath, pageUrl } from "../urls.js";
import { passagesOf } from "./passages.js";

const BATCH = 50;

export function* searchFiles(site: Site): Iterable<OutputFile> {
  yield { path: "_search/symbols.js", content: script("symbols = [", site.symbols, symbolRow, "]") };
  const pages = site.pages.filter((page) => page.origin !== "listing");
  const opening = `index = {"keywords":${JSON.stringify([...KEYWORDS])},"pages":[`;
  yield { path: "_search/index.js", content: script(opening, pages, pageRow, "]}") };
  yield { path: "_search/minisearch.js", content: minisearchScript() };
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

/** The browser builds the index from these, on the first search, so a build does not pay for it. */
function pageRow(page: SitePage): unknown[] {
  const rows = passagesOf(page).map(({ anchor, title, text, literals }) => [encodePath(anchor), title, text, literals]);
  return [pageUrl(page.name), page.title, rows];
}

/** Encodes a batch of rows at a time, so that a large site's text is not held in several copies. */
function script<Item>(
  opening: string,
  items: readonly Item[],
  rowOf: (item: Item) => unknown,
  closing: string,
): Buffer {
  const parts = [Buffer.from(`window.alsdoc.${opening}\n`)];
  for (let start = 0; start < items.length; start += BATCH) {
    const json = JSON.stringify(items.slice(start, start + BATCH).map(rowOf));
    parts.push(Buffer.from(`${json.slice(1, -1).replaceAll("</", "<\\/")},\n`));
  }
  parts.push(Buffer.from(`${closing};\n`));
  return Buffer.concat(parts);
}
