import type { Root } from "mdast";
import { bestDeclaration, declarationsNamed } from "../../alloy/declarations.js";
import type { Declaration, ModuleFinder, ModuleSource } from "../../alloy/module.js";
import { entryName } from "../../tree/entry-name.js";
import type { Entry } from "../../tree/nodes.js";
import { walk } from "../../tree/walk.js";

/** The declarations that the page's author has documented, each with its entry. */
export function writtenEntries(tree: Root, finder: ModuleFinder): Map<Declaration, Entry> {
  const written = new Map<Declaration, Entry>();
  let source: ModuleSource | undefined;
  walk(tree, (node, parent) => {
    if (node.type === "moduleMarker") source = node.source ?? finder.named(node.name);
    if (node.type !== "entry" || node.noIndex) return;
    for (const line of node.children) {
      if (line.type !== "signature") break;
      const name = entryName(node, line, parent, source);
      const returnType = node.returnType?.text ?? line.returnType;
      const declaration = bestDeclaration(declarationsNamed(source, name), node.kind, line.value, returnType);
      if (declaration) written.set(declaration, node);
    }
  });
  return written;
}
