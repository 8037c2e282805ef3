import { append } from "../../../common/collections.js";
import type { Site, SitePage } from "../../../link/site.js";
import type { SpecialPage } from "../frame/frame.js";
import { linkMarkup } from "../markup.js";
import { pageUrl } from "../urls.js";

/** Every page, nested as in the navigation: the full list that a sidebar shows a part of. */
export function siteMap(site: Site, name: string): SpecialPage {
  const tops = site.pages.filter((page) => !page.parent && page.origin !== "listing");
  const pending: (SitePage | string)[] = tops.reverse();
  let items = "";
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (typeof next === "string") {
      items += next;
      continue;
    }
    const hasChildren = next.children.length > 0;
    items += `<li>${linkMarkup(pageUrl(next.name), next.title)}${hasChildren ? "<ul>" : ""}`;
    pending.push(hasChildren ? "</ul></li>" : "</li>");
    append(pending, next.children.toReversed());
  }
  return { name, title: "All pages", markup: `<h1>All pages</h1><div class="toctree"><ul>${items}</ul></div>` };
}
