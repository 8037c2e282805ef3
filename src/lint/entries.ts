import type { Declaration, ModuleSource, Signature } from "../alloy/module.js";
import { parseSignature } from "../alloy/signature.js";
import type { DocModule } from "../link/site.js";
import type { Entry, SignatureLine } from "../tree/nodes.js";
import type { Place } from "../tree/span.js";
import { parameterMismatch } from "./signatures/parameters.js";

/** A written signature and the declaration that it stands for. */
export interface BackedEntry {
  entry: Entry;
  line: SignatureLine;
  documented: Signature;
  place: Place;
  source: ModuleSource;
  declaration: Declaration;
  /** Every declaration that the entry's text stands for: it may have several signatures, or be included twice. */
  sharers: readonly Declaration[];
  /** It is certain which declaration is meant, and changing the text breaks no table around it. */
  isFixable: boolean;
}

/** An entry made from a declaration and its comment. */
export interface GeneratedEntry {
  entry: Entry;
  source: ModuleSource;
  declaration: Declaration;
}

export function backedEntries(modules: readonly DocModule[], inTables: ReadonlySet<Entry>): BackedEntry[] {
  const entries: BackedEntry[] = [];
  const sharersByPlace = new Map<string, Declaration[]>();
  for (const { source, written } of modules) {
    if (!source) continue;
    const claims = new Map<Declaration | undefined, number>();
    for (const { symbol } of written) claims.set(symbol.declaration, (claims.get(symbol.declaration) ?? 0) + 1);
    const unclaimed = new Set<string>();
    for (const declaration of source.syntax.declarations) {
      if (!declaration.isPrivate && !claims.has(declaration)) unclaimed.add(declaration.name);
    }
    for (const { entry, signature: line, symbol } of written) {
      const { declaration, place } = symbol;
      if (!declaration) continue;
      const start = entry.directive?.position ?? place;
      const key = `${start.line}:${start.column} ${start.file}`;
      const sharers = sharersByPlace.get(key) ?? [];
      sharers.push(declaration);
      sharersByPlace.set(key, sharers);
      const documented = parseSignature(entry.kind, line.value).signature;
      const hasNoRival = claims.get(declaration) === 1 && !unclaimed.has(declaration.name);
      const isFixable = !inTables.has(entry) && (hasNoRival || !parameterMismatch(documented, declaration));
      entries.push({ entry, line, documented, place, source, declaration, sharers, isFixable });
    }
  }
  return entries;
}
