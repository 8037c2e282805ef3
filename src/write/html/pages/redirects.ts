import type { Site } from "../../../link/site.js";
import type { OutputFile } from "../../format.js";
import { escapeHtml, linkMarkup } from "../markup.js";
import { pageUrl } from "../urls.js";

/** Addresses that readers may try or have kept from a Sphinx site, where no page has taken them. */
export function redirects(site: Site, isTaken: (name: string) => boolean): OutputFile[] {
  const wanted = [{ name: "index", to: site.root.name, title: site.title }];
  if (site.modules.length > 0) {
    for (const name of ["py-modindex", "als-modindex"]) wanted.push({ name, to: "modindex", title: "Module index" });
  }
  return wanted
    .filter(({ name }) => !isTaken(name))
    .map(({ name, to, title }) => ({
      path: `${name}.html`,
      content:
        `<!doctype html>\n<html lang="en"><head><meta charset="utf-8"><title>${escapeHtml(title)}</title>` +
        `<meta http-equiv="refresh" content="0; url=${pageUrl(to)}"></head>` +
        `<body><main><p>${linkMarkup(pageUrl(to), title)}</p></main></body></html>\n`,
    }));
}
