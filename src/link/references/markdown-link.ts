import type { Reference } from "../../tree/nodes.js";
import { placeOf } from "../../tree/span.js";
import { text } from "../make.js";
import { decodeUrlPart } from "../urls.js";
import { lead, type ReferenceContext } from "./context.js";
import { anchorForSlug } from "./heading-slugs.js";

/** Resolves a Markdown link to a page, a heading, a label or a file, or returns why it leads nowhere. */
export function markdownLink(reference: Reference, { pages, survey, assets }: ReferenceContext): string | undefined {
  const [, written = "", writtenFragment = ""] = /^([^#?]*)[^#]*#?(.*)$/s.exec(reference.target) ?? [];
  const [path, fragment] = [decodeUrlPart(written), decodeUrlPart(writtenFragment)];
  const spellings = [path, path.replace(/\.html$/, ""), `${path}/index`, `${path}/README`];
  const linked = path === "" ? survey : spellings.map((each) => pages.page(each, survey.page)).find(Boolean);
  const title = reference.children.length === 0 ? (linked?.page.title ?? reference.target) : undefined;
  if (title !== undefined) reference.children = [text(title)];

  if (linked) {
    const anchor = linked.ids.has(fragment) ? fragment : anchorForSlug(linked.page.tree, fragment);
    // A line of a source file has no place on the module's page.
    if (anchor !== undefined || /^(?:L\d[\dL-]*)?$/.test(fragment))
      return lead(reference, { page: linked.page.name, anchor });
  }
  const label =
    path === "" || fragment === "" ? pages.label("label", path.replace(/\.html$/, "") || fragment) : undefined;
  if (label) {
    if (title !== undefined && label.title) reference.children = [text(label.title)];
    return lead(reference, label.destination);
  }
  if (linked) {
    lead(reference, { page: linked.page.name });
    return `${linked.page.file} has no heading or anchor "#${fragment}"`;
  }
  if (/\.(?:md|rst)$/i.test(path)) return pages.noPage(path, survey.page);
  reference.asset = assets.add("_downloads", path, placeOf(reference, survey.page.file));
  return undefined;
}
