import type { Nodes, Parents } from "mdast";

/** Any node, to a pass over all of them. Such passes avoid `in` and iterators, which are slow until V8 optimises. */
export interface MaybeParent {
  type: string;
  children?: readonly Nodes[];
}

/** Visits a node and its descendants in reading order. Returning `false` skips a node's children. */
export function walk(
  node: Nodes,
  visit: (node: Nodes, parent: Parents | undefined) => unknown,
  parent?: Parents,
): void {
  if (visit(node, parent) === false) return;
  const { children } = node as MaybeParent;
  for (let at = 0; children && at < children.length; at++) walk(children[at] as Nodes, visit, node as Parents);
}

/** The words of a node, without markup. */
export function textOf(node: Nodes): string {
  if (node.type === "text") return node.value;
  const { children } = node as MaybeParent;
  if (children) {
    let text = "";
    for (let at = 0; at < children.length; at++) text += textOf(children[at] as Nodes);
    return text;
  }
  if (node.type === "break") return " ";
  if (node.type === "image") return node.alt ?? "";
  return "value" in node && node.type !== "comment" ? node.value : "";
}

/** For passes over any kind of parent. The caller sees to it that the children suit it. */
export function setChildren(parent: { children: Nodes[] }, children: Nodes[]): void {
  parent.children = children;
}
