import type { BlockContent, DefinitionContent, Nodes, PhrasingContent } from "mdast";

export type Block = BlockContent | DefinitionContent;
export type Inline = PhrasingContent;
export type NodeOfType<Type extends Nodes["type"]> = Extract<Nodes, { type: Type }>;
