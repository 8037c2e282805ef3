/** What readers and directives leave in the tree for `finishPage`, which takes it all out again. */
import { oneLine } from "../../common/text.js";
import type { Block } from "../../tree/nodes.js";
import type { Span } from "../../tree/span.js";

/** A name that the page defines. With neither `url` nor `alias`, it names a spot in the page. */
export interface NameDefinition {
  /** Empty for an anonymous target. */
  name: string;
  position: Span;
  url?: string;
  /** Another name, which says where this one leads. */
  alias?: string;
  /** Made by a link, in passing. Other pages cannot refer to it. */
  isEmbedded?: boolean;
  anchor?: string;
  title?: string | undefined;
}

export interface Numbering {
  kind: "numbering";
  depth: number;
  start: number;
  prefix: string;
  suffix: string;
}

export interface Contents {
  kind: "contents";
  depth: number;
  isLocal: boolean;
}

/** Work that must wait until the whole page is known. */
type Pending = { kind: "classes"; classes: string[] } | Contents | Numbering;

declare module "mdast" {
  interface Data {
    /** Only while a page is being read. */
    defines?: NameDefinition;
    /** Only while a page is being read. */
    pending?: Pending;
  }
}

/** Names match whatever their case and spacing. */
export function normalizeName(name: string): string {
  return oneLine(name).toLowerCase();
}

/** Names the next node that shows. */
export function labelNode(name: string, position: Span): Block {
  return definitionNode({ name: normalizeName(name), position });
}

export function definitionNode(defines: NameDefinition): Block {
  const { name, position } = defines;
  return { type: "target", kind: "label", name, anchor: "", title: undefined, position, data: { defines } };
}

export function pendingNode(pending: Pending, position: Span): Block {
  return { type: "comment", value: "", position, data: { pending } };
}
