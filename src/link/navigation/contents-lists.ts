import type { List, ListItem, Parents } from "mdast";
import { addTo, append } from "../../common/collections.js";
import type { Block, Inline, Toctree } from "../../tree/nodes.js";
import { linkTo, paragraph, text } from "../make.js";
import { labelInGroup } from "../page-label.js";
import type { SitePage } from "../site.js";
import type { Survey } from "../survey.js";
import type { Navigation } from "./navigate.js";
import { sectionTitle } from "./outline.js";
import type { Listed } from "./toctree-lines.js";

const DEEPEST = 8;
/** Of one page within another. Toctrees that repeat their lines would otherwise multiply at each level. */
const MOST_UNFOLDINGS = 4;

/** Writes the links of every toctree into its page, and a list of the pages that no toctree names. */
export function fillContents(surveys: readonly Survey[], { listed, adopted }: Navigation): void {
  const unfoldings = new Map<SitePage, number>();
  const toctreeItems = (toctree: Toctree, owner: Survey, depth: number, titlesOnly: boolean): ListItem[] =>
    (listed.get(toctree) ?? []).flatMap((line) => lineItems(line, owner, depth, titlesOnly || toctree.titlesOnly));

  const lineItems = (line: Listed, owner: Survey, depth: number, titlesOnly: boolean): ListItem[] => {
    if ("url" in line) return [item({ type: "link", url: line.url, children: [text(line.title ?? line.url)] })];
    if ("page" in line) return [item(linkTo({ page: line.page }, text(line.title ?? line.page)))];
    const { page, body } = line.survey;
    const times = (unfoldings.get(page) ?? 0) + 1;
    unfoldings.set(page, times);
    if (times > MOST_UNFOLDINGS) return [item(linkTo({ page: page.name }, text(line.title ?? page.title)))];
    // Only a page's own parent unfolds it, which rules out cycles.
    const unfolds = depth > 1 && (page.parent === owner.page || line.survey.toctrees.length === 0);
    const below = unfolds ? itemsUnder(body, line.survey, depth - 1, titlesOnly) : [];
    const beside = body === page.tree || line.title ? [] : itemsUnder(page.tree, line.survey, depth, titlesOnly);
    return [item(linkTo({ page: page.name }, text(line.title ?? page.title)), below), ...beside];
  };

  const itemsUnder = (parent: Parents, survey: Survey, depth: number, titlesOnly: boolean): ListItem[] =>
    parent.children.flatMap((node): ListItem[] => {
      if (node === survey.body) return [];
      if (node.type === "toctree") {
        const unfolds = !node.hidden && (parent !== survey.page.tree || parent === survey.body);
        return unfolds ? toctreeItems(node, survey, depth, titlesOnly) : [];
      }
      if (node.type === "container" || node.type === "only") return itemsUnder(node, survey, depth, titlesOnly);
      if (node.type !== "section") return [];
      if (titlesOnly) return itemsUnder(node, survey, depth, titlesOnly);
      const link = linkTo({ page: survey.page.name, anchor: node.data?.ids?.[0] }, text(sectionTitle(node)));
      return [item(link, depth > 1 ? itemsUnder(node, survey, depth - 1, titlesOnly) : [])];
    });

  for (const survey of surveys) {
    unfoldings.clear();
    for (const toctree of survey.toctrees) {
      const depth = toctree.maxDepth && toctree.maxDepth > 0 ? Math.min(toctree.maxDepth, DEEPEST) : DEEPEST;
      const items = toctree.hidden ? [] : toctreeItems(toctree, survey, depth, false);
      if (items.length > 0) toctree.children.push(list(items));
    }
  }
  for (const [{ page }, children] of adopted) {
    append(page.tree.children, adoptedLists(children, page.origin !== "generated"));
  }
}

function adoptedLists(pages: readonly SitePage[], ui: boolean): Block[] {
  const groups = new Map<string | undefined, ListItem[]>();
  for (const page of pages) {
    const { name, description, group } = page;
    const line = [
      linkTo({ page: name }, text(labelInGroup(page))),
      ...(description ? [text(` – ${description}`)] : []),
    ];
    addTo(groups, group, { type: "listItem", spread: false, children: [paragraph(line)] });
  }
  return [...groups].map(([group, items]): Block => {
    const caption: Block[] = group ? [{ type: "title", kind: "rubric", children: [text(group)] }] : [];
    return {
      type: "container",
      kind: "container",
      data: { ui, classes: ["pages"] },
      children: [...caption, list(items)],
    };
  });
}

function item(link: Inline, below: ListItem[] = []): ListItem {
  return { type: "listItem", spread: false, children: [paragraph([link]), ...(below.length > 0 ? [list(below)] : [])] };
}

function list(children: ListItem[]): List {
  return { type: "list", ordered: false, spread: false, children };
}
