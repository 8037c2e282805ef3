import { LineIndex } from "../alloy/lines.js";
import type { Declaration, ModuleSource } from "../alloy/module.js";

const lineIndexes = new WeakMap<ModuleSource, LineIndex>();

/** `file:line`, for a message. */
export function whereDeclared(source: ModuleSource, declaration: Declaration): string {
  const lines = lineIndexes.get(source) ?? new LineIndex(source.text);
  lineIndexes.set(source, lines);
  return `${source.file}:${lines.at(declaration.nameRange.start).line}`;
}

export function isInJar({ file, isLocal }: ModuleSource): boolean {
  return !isLocal && file.includes("!/");
}
