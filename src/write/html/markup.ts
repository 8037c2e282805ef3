/**
 * A page becomes hast, which plugins can change. Markup that no plugin will look at is written as text, which is
 * several times faster, and enters the tree as `raw` nodes.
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

/** Markup as text, or hast. */
export type Content = string | Element | ElementContent[];

export function nodesOf(content: Content): ElementContent[] {
  if (typeof content === "string") return content ? [raw(content)] : [];
  return Array.isArray(content) ? content : [content];
}

export function joined(first: Content, second: Content): Content {
  if (typeof first === "string" && typeof second === "string") return first + second;
  return nodesOf(first).concat(nodesOf(second));
}

/** An element that can be written as text or as hast. */
export interface Tag {
  name: string;
  className: string | undefined;
  start: string;
  end: string;
}

export function tag(name: string, className?: string): Tag {
  const start = className ? `<${name} class="${escapeHtml(className)}">` : `<${name}>`;
  return { name, className, start, end: `</${name}>` };
}

/** `url` is percent-encoded already, so it needs no escaping. */
export function linkMarkup(url: string, label: string): string {
  return `<a href="${url}">${escapeHtml(label)}</a>`;
}
