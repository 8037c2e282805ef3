import { posix } from "node:path";
import { addTo } from "../common/collections.js";
import { globMatcher } from "../common/glob.js";
import { compareText, folderOf, resolvePath } from "../common/paths.js";
import type { Toctree, ToctreeItem } from "../tree/nodes.js";
import { textOf } from "../tree/walk.js";
import { BUILT_IN_PAGES, type LinkOptions } from "./options.js";
import type { PageIndex } from "./page-index.js";
import { noPage } from "./references.js";
import type { SitePage } from "./site.js";
import type { Survey } from "./survey.js";
import { isExternal, isScriptUrl, scriptUrlMessage } from "./urls.js";

/** A line of a toctree: a page that belongs under this one, or a mere link. */
export type Listed = { title: string | undefined } & ({ survey: Survey } | { page: string } | { url: string });

export interface Navigation {
  /** From the root on, then the pages that it does not lead to. */
  order: SitePage[];
  listed: Map<Toctree, Listed[]>;
  /** The pages that stand under a page although no toctree says so. */
  adopted: Map<Survey, SitePage[]>;
}

/** Decides each page's parent, children and neighbours: by the toctrees, and by folder where they are silent. */
export function navigate(surveys: readonly Survey[], root: Survey, pages: PageIndex, options: LinkOptions): Navigation {
  const listed = new Map<Toctree, Listed[]>();
  const inToctree = new Set([root]);
  const sorted = surveys.toSorted(byFolderAndOrder);
  for (const survey of surveys) {
    for (const toctree of survey.toctrees) {
      const lines = listToctree(toctree, survey, sorted, pages, options);
      listed.set(toctree, lines);
      for (const line of lines) if ("survey" in line) inToctree.add(line.survey);
    }
  }

  const adoptees = new Map<Survey, Survey[]>();
  for (const survey of sorted) {
    const { page } = survey;
    if (inToctree.has(survey) || page.meta.orphan) continue;
    if (root.toctrees.length === 0 || page.origin !== "written" || page.source) {
      addTo(adoptees, folderIndex(survey, pages) ?? root, survey);
    } else if (!options.files.included.has(page.file)) {
      const message = "no toctree lists this page, so readers cannot find it; list it in one, or mark it as orphan";
      options.report("orphan-page", { file: page.file, line: 1, column: 1 }, message);
    }
  }

  const order: SitePage[] = [];
  const placed = new Set([root]);
  const adopted = new Map<Survey, SitePage[]>();
  const place = (child: Survey, parent: Survey, group: string | undefined): boolean => {
    if (placed.has(child)) return false;
    placed.add(child);
    parent.page.children.push(child.page);
    Object.assign(child.page, { parent: parent.page, group });
    return true;
  };
  const adopt = (child: Survey, parent: Survey): boolean => {
    const isNew = place(child, parent, groupOf(child.page, parent));
    if (isNew) addTo(adopted, parent, child.page);
    return isNew;
  };
  const descendFrom = (top: Survey): void => {
    const waiting = [top];
    for (let parent = waiting.pop(); parent; parent = waiting.pop()) {
      order.push(parent.page);
      const children: Survey[] = [];
      for (const toctree of parent.toctrees) {
        const caption = toctree.children[0] && textOf(toctree.children[0]).replace(/:$/, "");
        for (const line of listed.get(toctree) ?? []) {
          if ("survey" in line && place(line.survey, parent, caption)) children.push(line.survey);
        }
      }
      for (const child of adoptees.get(parent) ?? []) if (adopt(child, parent)) children.push(child);
      for (const child of children.reverse()) waiting.push(child);
    }
  };
  descendFrom(root);
  // Pages that only list each other are not reached from the root.
  for (const survey of root.toctrees.length === 0 ? sorted : []) {
    if (!survey.page.meta.orphan && adopt(survey, root)) descendFrom(survey);
  }
  order.forEach((page, at) => {
    page.previous = order[at - 1];
    page.next = order[at + 1];
  });
  for (const survey of sorted) if (!placed.has(survey)) order.push(survey.page);
  return { order, listed, adopted };
}

function listToctree(toctree: Toctree, owner: Survey, all: readonly Survey[], pages: PageIndex, options: LinkOptions) {
  const lines: Listed[] = [];
  const seen = new Set([owner]);
  for (const item of toctree.items) {
    if (!toctree.glob || item.title !== undefined || isExternal(item.target) || !/[*?[]/.test(item.target)) {
      const line = listItem(item, owner, pages, options);
      if (line) lines.push(line);
      if (line && "survey" in line) seen.add(line.survey);
      continue;
    }
    const matches = globMatcher(resolvePath(item.target, owner.page.name));
    const found = all.filter((each) => each !== owner && each.page.origin !== "reference" && matches(each.page.name));
    if (found.length === 0) options.report("broken-reference", item.position, `no page matches "${item.target}"`);
    for (const survey of found.sort((a, b) => byOrder(a.page, b.page))) {
      if (!seen.has(survey)) lines.push({ title: undefined, survey });
      seen.add(survey);
    }
  }
  return toctree.reversed ? lines.reverse() : lines;
}

function listItem(item: ToctreeItem, { page }: Survey, pages: PageIndex, { report }: LinkOptions): Listed | undefined {
  const { target, title, position } = item;
  if (target === "self") return { title: title ?? page.title, page: page.name };
  const survey = pages.page(target, page);
  if (survey) return { title, survey };
  if (BUILT_IN_PAGES.has(target)) return { title: title ?? BUILT_IN_PAGES.get(target), page: target };
  if (isScriptUrl(target)) report("unsafe-content", position, scriptUrlMessage(target));
  else if (isExternal(target)) return { title, url: target };
  else report("broken-reference", position, noPage(target, page, pages));
  return undefined;
}

/** The `index` page of the nearest folder above a page that has one. */
function folderIndex(survey: Survey, pages: PageIndex): Survey | undefined {
  for (let folder = folderOf(survey.page.name); folder; folder = folderOf(folder)) {
    const index = pages.byPath.get(`${folder}/index`);
    if (index && index !== survey && !index.page.meta.orphan) return index;
  }
  return undefined;
}

/** An index page stands for its folder, among the pages of the folder above. */
function standingFolder({ name }: SitePage): string {
  return folderOf(name.replace(/\/index$/, ""));
}

function groupOf(page: SitePage, parent: Survey): string | undefined {
  if (page.origin === "reference") return "Alloy library";
  const folder = posix.relative(`/${folderOf(parent.page.name)}`, `/${standingFolder(page)}`);
  return folder || (parent.toctrees.length > 0 && page.source ? "Modules" : undefined);
}

function byFolderAndOrder({ page: a }: Survey, { page: b }: Survey): number {
  const bundled = Number(a.origin === "reference") - Number(b.origin === "reference");
  return bundled || compareText(standingFolder(a), standingFolder(b)) || byOrder(a, b);
}

function byOrder(a: SitePage, b: SitePage): number {
  const last = Number.MAX_VALUE;
  return (a.meta.order ?? last) - (b.meta.order ?? last) || compareText(a.name, b.name);
}
