import type { Block } from "../../tree/nodes.js";
import type { PageMeta } from "../../tree/page.js";
import { placeOf } from "../../tree/span.js";
import { textOf } from "../../tree/walk.js";
import type { ReadContext } from "../context.js";

/** Fields that Sphinx and Docutils know, and that do not bear on our output. */
const IGNORED =
  /^(?:authors?|organization|address|contact|version|revision|status|date|copyright|tocdepth|no-?comments|no-?search)$/;

/** Takes out the field list that stands before all else that shows, and reads the page's metadata from it. */
export function takeMeta(blocks: Block[], { file, report }: ReadContext): PageMeta {
  const meta: PageMeta = {};
  const index = blocks.findIndex(({ type }) => type !== "comment" && type !== "target");
  const list = blocks[index];
  if (list?.type !== "descriptionList" || list.kind !== "fields") return meta;
  blocks.splice(index, 1);
  list.children.forEach((term, at) => {
    const description = list.children[at + 1];
    if (term.type !== "term" || !description) return;
    const name = textOf(term).toLowerCase();
    const value = description.children.map(textOf).join(" ").replace(/\s+/g, " ");
    if (name === "orphan") meta.orphan = true;
    else if (name === "title" || name === "description") meta[name] = value || undefined;
    else if (name === "order" && /^[+-]?\d+(?:\.\d+)?$/.test(value)) meta.order = Number(value);
    else if (name === "order")
      report("front-matter", placeOf(term, file), `the order is "${value}"; expected a number`);
    else if (!IGNORED.test(name)) {
      const message = `the field "${name}" starts the page, so it is metadata and is not shown; expected title, description, order or orphan`;
      report("front-matter", placeOf(term, file), message, "info");
    }
  });
  return meta;
}
