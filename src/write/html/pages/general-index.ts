import { compareText } from "../../../common/paths.js";
import type { IndexEntry, Site } from "../../../link/site.js";
import type { DocSymbol } from "../../../tree/symbol.js";
import type { SpecialPage } from "../frame/frame.js";
import { escapeHtml, linkMarkup } from "../markup.js";
import { encodePath, pageUrl } from "../urls.js";

/** Heads the terms that start with no letter of an alphabet that has capitals. */
const OTHERS = "Other";

interface Line {
  key: string;
  markup: string;
}

export function generalIndex(site: Site): SpecialPage {
  const lines = [...site.symbols.map(symbolLine), ...site.indexEntries.map((entry) => termLine(entry, site))];
  lines.sort((a, b) => compareText(a.key, b.key));
  const groups = new Map([[OTHERS, ""]]);
  for (const { key, markup } of lines) {
    const initial = initialOf(key);
    groups.set(initial, (groups.get(initial) ?? "") + markup);
  }
  let initials = "";
  let sections = "";
  for (const [initial, items] of groups) {
    if (!items) continue;
    initials += `<li>${linkMarkup(`#${encodePath(initial)}`, initial)}</li>`;
    sections += `<section id="${initial}"><h2>${initial}</h2><ul class="index">${items}</ul></section>`;
  }
  const content = sections ? `<ul class="initials">${initials}</ul>${sections}` : "<p>Nothing is indexed yet.</p>";
  return { name: "genindex", title: "Index", markup: `<h1>Index</h1>${content}` };
}

function symbolLine({ kind, name, module, page, anchor }: DocSymbol): Line {
  const link = `<a class="symbol kind ${kind}" href="${pageUrl(page, anchor)}">${escapeHtml(name)}</a>`;
  const note = kind === "module" || !module ? kind : `${kind} in ${escapeHtml(module)}`;
  return { key: sortKey(name), markup: `<li>${link} <small>${note}</small></li>` };
}

function termLine({ term, subterm, destination }: IndexEntry, site: Site): Line {
  const label = subterm ? `${term}, ${subterm}` : term;
  const link = linkMarkup(pageUrl(destination.page, destination.anchor), label);
  const note = escapeHtml(site.pageByName.get(destination.page)?.title ?? "");
  return { key: sortKey(label), markup: `<li class="term">${link} <small>${note}</small></li>` };
}

/** Accented letters stand with their plain ones. */
function sortKey(label: string): string {
  return label.normalize("NFD").toLowerCase();
}

function initialOf(key: string): string {
  const capital = key.charAt(0).toUpperCase();
  return key.startsWith(capital) ? OTHERS : capital;
}
