import type { Parents } from "mdast";
import { fieldsNamed } from "../alloy/declarations.js";
import type { ModuleSource } from "../alloy/module.js";
import type { Entry, SignatureLine } from "./nodes.js";

/** A field need not repeat its sig's name if it stands in that sig's entry, or if only one sig has such a field. */
export function entryName(
  entry: Entry,
  { name }: SignatureLine,
  parent: Parents | undefined,
  source: ModuleSource | undefined,
): string {
  if (entry.kind !== "field" || name.includes(".")) return name;
  const sig = parent?.type === "entry" && parent.kind === "sig" ? parent.children[0] : undefined;
  if (sig?.type === "signature") return `${sig.name}.${name}`;
  const [field, another] = fieldsNamed(source, name);
  return field && !another ? field.name : name;
}
