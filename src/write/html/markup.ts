/**
 * An author's content becomes hast, which plugins can change. What alsdoc adds around it is written as text, which
 * is several times faster, and enters the tree as `raw` nodes.
 */
import type { Element, ElementContent, Literal, Properties, Text } from "hast";

interface Raw extends Literal {
  type: "raw";
}

declare module "hast" {
  interface ElementContentMap {
    raw: Raw;
  }
  interface RootContentMap {
    raw: Raw;
  }
}

const SPECIAL = /[&<>"]/;
const EVERY_SPECIAL = /[&<>"]/g;
const escapeOne = (character: string) =>
  character === "&" ? "&amp;" : character === "<" ? "&lt;" : character === ">" ? "&gt;" : "&quot;";

/** Safe as text and inside a double-quoted attribute. */
export function escapeHtml(value: string): string {
  return SPECIAL.test(value) ? value.replace(EVERY_SPECIAL, escapeOne) : value;
}

export function element(tagName: string, properties: Properties, children: ElementContent[]): Element {
  return { type: "element", tagName, properties, children };
}

export function text(value: string): Text {
  return { type: "text", value };
}

export function raw(value: string): ElementContent {
  return { type: "raw", value };
}

/** `url` is percent-encoded already, so it needs no escaping. */
export function linkMarkup(url: string, label: string): string {
  return `<a href="${url}">${escapeHtml(label)}</a>`;
}
