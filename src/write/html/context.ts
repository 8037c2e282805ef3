import type { ElementContent } from "hast";
import type { Nodes, Parents } from "mdast";
import type { NodeOfType } from "../../tree/nodes.js";
import type { WriteOptions } from "../format.js";
import type { Libraries } from "./libraries.js";
import type { Content, Tag } from "./markup.js";
import type { Urls } from "./urls.js";

/** What a handler knows of the page that it renders. */
export interface PageContext {
  readonly options: WriteOptions;
  readonly urls: Urls;
  readonly libraries: Libraries;
  /** No plugin will see the hast, so markup may stand in for it. */
  readonly isCompact: boolean;
  /** Set once the page has content that the reader can hide. */
  hasAdvanced: boolean;
  hasMath: boolean;
  /** Appends a node's rendering, with its ids and classes. */
  add(node: Nodes, into: ElementContent[]): void;
  childrenOf(parent: Parents): ElementContent[];
  /** Text, if all of these nodes render as text. */
  contentOf(nodes: readonly Nodes[]): Content;
  /** Puts a tag around content, as text where it can. `node` is the one whose handler returns this. */
  enclose(tag: Tag, content: Content, node?: Nodes): Content;
}

/**
 * An element takes the node's ids and classes, and a list is spliced into the parent. Text must hold them already.
 * `undefined` shows nothing.
 */
export type Rendering = Content | undefined;

export type Handler<Type extends Nodes["type"]> = (node: NodeOfType<Type>, context: PageContext) => Rendering;
