import { posix } from "node:path";
import { addTo, append } from "../../common/collections.js";
import { compareText, folderOf } from "../../common/paths.js";
import type { Toctree } from "../../tree/nodes.js";
import { textOf } from "../../tree/walk.js";
import type { LinkOptions } from "../options.js";
import type { PageIndex } from "../references/page-index.js";
import type { SitePage } from "../site.js";
import type { Survey } from "../survey.js";
import { byOrder, type Listed, listToctree } from "./toctree-lines.js";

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
      append(waiting, children.reverse());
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
