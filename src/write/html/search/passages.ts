import type { Nodes } from "mdast";
import type { SitePage } from "../../../link/site.js";
import { textOf } from "../../../tree/walk.js";

/** The words of one section or entry, without those of the sections and entries inside it. */
export interface Passage {
  anchor: string;
  title: string;
  text: string;
  /** Its inline literals again, which weigh more: they tell the keyword `in` from the word. */
  literals: string;
}

/** These end without ending a word. */
const INLINE = new Set<Nodes["type"]>(["delete", "emphasis", "link", "linkReference", "phrase", "reference", "strong"]);

export function passagesOf(page: SitePage): Passage[] {
  const top: Passage = { anchor: "", title: page.title, text: "", literals: "" };
  const passages = [top];
  let hasSeenTitle = false;

  function begin(anchor: string, title: string, literals = ""): Passage {
    const passage = { anchor, title, text: "", literals };
    passages.push(passage);
    return passage;
  }

  function passageFor(node: Nodes, outer: Passage): Passage {
    if (node.type === "entry") {
      const first = node.children[0];
      return first?.type === "signature" && first.symbol ? begin(first.symbol.anchor, first.name) : outer;
    }
    if (node.type !== "section") return outer;
    const heading = node.children.find((child) => child.type === "heading");
    if (!heading || heading.data?.ui || node.data?.ui) return outer;
    const title = textOf(heading);
    const isTop = !hasSeenTitle && title === page.title;
    hasSeenTitle = true;
    const literals = heading.children.map((child) => (child.type === "inlineCode" ? `${child.value} ` : "")).join("");
    return isTop ? outer : begin(node.data?.ids?.[0] ?? "", title, literals);
  }

  function visit(node: Nodes, passage: Passage): void {
    if (!isSearched(node)) return;
    if ("children" in node) {
      const inner = passageFor(node, passage);
      for (const child of node.children) visit(child, inner);
      if (!INLINE.has(node.type)) inner.text += " ";
    } else if (node.type === "text" || node.type === "inlineCode") {
      passage.text += node.value;
      if (node.type === "inlineCode") passage.literals += `${node.value} `;
    } else {
      const words = textOf(node);
      if (words) passage.text += `${words} `;
    }
  }

  visit(page.tree, top);
  return passages;
}

function isSearched(node: Nodes): boolean {
  if (node.data?.ui) return node.type === "section";
  switch (node.type) {
    case "heading":
    case "html":
    case "toctree":
    case "todoList":
      return false;
    case "signature":
      return !node.symbol;
    case "only":
      return node.formats.includes("html");
    default:
      return true;
  }
}
