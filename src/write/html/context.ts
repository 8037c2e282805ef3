import type { Element, ElementContent } from "hast";
import type { Nodes, Parents } from "mdast";
import type { NodeOfType } from "../../tree/nodes.js";
import type { WriteOptions } from "../format.js";
import type { Libraries } from "./libraries.js";
import type { Urls } from "./urls.js";

/** What a handler knows of the page that it renders. */
export interface PageContext {
  readonly options: WriteOptions;
  readonly urls: Urls;
  readonly libraries: Libraries;
  /** Set once the page has content that the reader can hide. */
  hasAdvanced: boolean;
  hasMath: boolean;
  /** Appends a node's rendering, with its ids and classes. */
  add(node: Nodes, into: ElementContent[]): void;
  childrenOf(parent: Parents): ElementContent[];
}

/** An element takes the node's ids and classes. A list is spliced into the parent, and `undefined` shows nothing. */
export type Rendering = Element | ElementContent[] | undefined;

export type Handler<Type extends Nodes["type"]> = (node: NodeOfType<Type>, context: PageContext) => Rendering;
