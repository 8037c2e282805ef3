import { labelInGroup } from "../../../link/page-label.js";
import type { Site, SitePage } from "../../../link/site.js";
import { escapeHtml, linkMarkup } from "../markup.js";
import { pageUrl, type Urls } from "../urls.js";

/** These bounds keep a page's size independent of the site's. */
const MOST_SIBLINGS = 100;
const WINDOW = 40;
const MOST_LEVELS = 6;
/** A site with no more pages than this shows every branch. */
const SMALL_SITE = 40;

interface Item {
  /** Its place among its siblings. */
  index: number;
  url: string;
  label: string;
}

/** The sidebar and the breadcrumbs. */
export class Navigation {
  private readonly items = new Map<SitePage, Item>();
  private readonly showsAll: boolean;

  /** `siteMap` names the page that lists all pages. */
  constructor(
    private readonly site: Site,
    private readonly siteMap: string,
  ) {
    for (const { children } of site.pages) {
      children.forEach((page, index) => {
        this.items.set(page, { index, url: pageUrl(page.name), label: labelOf(page) });
      });
    }
    this.showsAll = this.items.size <= SMALL_SITE;
  }

  sidebar(current: SitePage | undefined, urls: Urls): string {
    const trail = trailTo(current);
    const top = trail[0]?.parent;
    return this.listOf(top?.parent && !this.showsAll ? top : this.site.root, trail, urls);
  }

  breadcrumbs(current: SitePage | undefined, urls: Urls): string {
    const above = trailTo(current).slice(0, -1);
    if (current === this.site.root) return "";
    const links = [this.site.root, ...above].map((page) => linkMarkup(urls.to({ page: page.name }), page.title));
    return `<ol><li>${links.join("</li><li>")}</li></ol>`;
  }

  private listOf({ children }: SitePage, trail: readonly SitePage[], urls: Urls): string {
    if (children.length === 0) return "";
    const onTrail = trail.find((page) => page.parent?.children === children);
    const middle = (onTrail && this.items.get(onTrail)?.index) ?? 0;
    const size = children.length > MOST_SIBLINGS ? WINDOW : children.length;
    const start = Math.max(0, Math.min(middle - WINDOW / 2, children.length - size));
    const shown = children.slice(start, start + size);
    let markup = this.linkToRest(start, urls);
    let group: string | undefined;
    for (const page of shown) {
      if (page.group && page.group !== group) markup += `<li class="ui-group">${escapeHtml(page.group)}</li>`;
      group = page.group;
      markup += this.itemOf(page, trail, urls);
    }
    return `<ul>${markup}${this.linkToRest(children.length - start - shown.length, urls)}</ul>`;
  }

  private itemOf(page: SitePage, trail: readonly SitePage[], urls: Urls): string {
    const item = this.items.get(page);
    if (!item) return "";
    const link = `<a href="${urls.root}${item.url}"${currentMark(page, trail)}>${item.label}</a>`;
    if (page.children.length === 0) return `<li>${link}</li>`;
    return this.showsAll || trail.includes(page)
      ? `<li class="ui-open">${link}${this.listOf(page, trail, urls)}</li>`
      : `<li class="ui-closed">${link}</li>`;
  }

  private linkToRest(count: number, urls: Urls): string {
    // One character beyond Latin-1 would double the size of every page in memory.
    return count > 0
      ? `<li class="ui-more"><a href="${urls.to({ page: this.siteMap })}">${count} more&hellip;</a></li>`
      : "";
  }
}

function labelOf(page: SitePage): string {
  return escapeHtml(labelInGroup(page)).replaceAll("/", "/<wbr>");
}

/** A source listing is in no list, so its module stands in for it. */
function currentMark(page: SitePage, trail: readonly SitePage[]): string {
  const current = trail.at(-1);
  if (page === current) return ' aria-current="page"';
  return current?.origin === "listing" && page === current.parent ? ' aria-current="true"' : "";
}

/** A page's nearest ancestors below the root, then the page. Empty for a page outside the navigation. */
function trailTo(current: SitePage | undefined): SitePage[] {
  const trail: SitePage[] = [];
  for (let page = current; page?.parent && trail.length < MOST_LEVELS; page = page.parent) trail.unshift(page);
  return trail;
}
