import type { Element, ElementContent } from "hast";
import type { Data, Nodes, Parents } from "mdast";
import type { NodeOfType } from "../../tree/nodes.js";
import { textOf } from "../../tree/walk.js";
import type { WriteOptions } from "../format.js";
import type { Handler, PageContext, Rendering } from "./context.js";
import { HANDLERS } from "./handlers/index.js";
import type { Libraries } from "./libraries.js";
import { element, escapeHtml, raw, text } from "./markup.js";
import type { Urls } from "./urls.js";

/** These cannot hold a `span`, or not as their first child, so their spare anchors go in front of them. */
const ANCHORS_IN_FRONT = new Set(["br", "details", "dl", "figure", "hr", "img", "ol", "ul"]);

/** Renders one page's tree as hast. */
export class HastRenderer implements PageContext {
  hasAdvanced = false;
  hasMath = false;

  constructor(
    readonly urls: Urls,
    readonly options: WriteOptions,
    readonly libraries: Libraries,
  ) {}

  childrenOf(parent: Parents): ElementContent[] {
    const children: ElementContent[] = [];
    for (const child of parent.children) this.add(child, children);
    return children;
  }

  add(node: Nodes, into: ElementContent[]): void {
    const rendering = this.render(node.type, node);
    const { data } = node;
    if (!rendering) {
      if (data?.ids?.length) into.push(anchorsOf(data.ids));
    } else if (!Array.isArray(rendering)) {
      if (data) this.decorate(rendering, data, into);
      into.push(rendering);
    } else if (data?.ui || data?.classes?.length) {
      const wrapper = element(node.type === "only" || node.type === "todoList" ? "div" : "span", {}, rendering);
      this.decorate(wrapper, data, into);
      into.push(wrapper);
    } else {
      if (data?.ids?.length) into.push(anchorsOf(data.ids));
      for (const child of rendering) {
        const last = into.at(-1);
        // Fewer nodes make the serialiser faster.
        if (child.type === "raw" && last?.type === "raw") last.value += child.value;
        else into.push(child);
      }
    }
  }

  private render<Type extends Nodes["type"]>(type: Type, node: NodeOfType<Type>): Rendering {
    const handler: Handler<Type> | undefined = HANDLERS[type];
    // A remark plugin may bring a node type of its own.
    return handler ? handler(node, this) : [text(textOf(node))];
  }

  private decorate(target: Element, { ids, classes, ui }: Data, siblings: ElementContent[]): void {
    const { properties } = target;
    if (ui) properties.dataUi = true;
    if (classes?.length) {
      properties.className = Array.isArray(properties.className) ? properties.className.concat(classes) : [...classes];
      this.hasAdvanced ||= classes.includes("advanced");
    }
    if (!ids?.length) return;
    const spare = properties.id === undefined ? ids.slice(1) : ids;
    properties.id ??= ids[0];
    if (spare.length === 0) return;
    if (ANCHORS_IN_FRONT.has(target.tagName)) siblings.push(anchorsOf(spare));
    else target.children.unshift(anchorsOf(spare));
  }
}

function anchorsOf(ids: readonly string[]): ElementContent {
  let markup = "";
  for (const id of ids) markup += `<span id="${escapeHtml(id)}"></span>`;
  return raw(markup);
}
