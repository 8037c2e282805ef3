import type { Nodes } from "mdast";
import type { CodeLink } from "../../tree/nodes.js";
import { walk } from "../../tree/walk.js";

/** Where the links of one tree lead. */
export class PageLinks {
  /** The names of the pages that the links printed so far lead to. */
  readonly pages = new Set<string>();
  #urls: Map<string, string> | undefined;

  constructor(private readonly tree: Nodes) {}

  noteAll(links: readonly CodeLink[] | undefined): void {
    if (links) for (const { destination } of links) this.pages.add(destination.page);
  }

  /** The URL behind Markdown's `[text][name]`. Most trees have none, so they are gathered on first use. */
  urlOf(identifier: string): string {
    this.#urls ??= definitionsIn(this.tree);
    return this.#urls.get(identifier) ?? "";
  }
}

function definitionsIn(tree: Nodes): Map<string, string> {
  const urls = new Map<string, string>();
  walk(tree, (node) => {
    if (node.type === "definition" && !urls.has(node.identifier)) urls.set(node.identifier, node.url);
  });
  return urls;
}

/** Whether a reader who sees only `text` could not follow the link. */
export function needsUrl(text: string, url: string): boolean {
  return url !== "" && !url.startsWith("#") && url !== text && url !== `mailto:${text}` && url !== `http://${text}`;
}

export function isRemote(url: string): boolean {
  return /^(?:https?:)?\/\//i.test(url);
}
