import type { Nodes, Parents, Root } from "mdast";
import type { Declaration, ModuleFinder, ModuleSource } from "../../alloy/module.js";
import { append } from "../../common/collections.js";
import { lastSegment } from "../../common/paths.js";
import { didYouMean, nearest } from "../../diagnostics/suggest.js";
import type { Block, Entry, ModuleMarker } from "../../tree/nodes.js";
import { placeOf } from "../../tree/span.js";
import { walk } from "../../tree/walk.js";
import type { ReadContext } from "../context.js";
import { readComment } from "./comment.js";
import { entriesFor, HEADING_BY_KIND, ownerOf, publicDeclarations } from "./entries.js";
import { writtenEntries } from "./overrides.js";

/** Carries out each `als:automodule` of a page. */
export function pullEntries(tree: Root, finder: ModuleFinder, context: ReadContext): void {
  const markers: { marker: ModuleMarker; parent: Parents }[] = [];
  walk(tree, (node, parent = tree) => {
    if (node.type === "moduleMarker" && node.pull) markers.push({ marker: node, parent });
  });
  if (markers.length === 0) return;
  const written = writtenEntries(tree, finder);
  // A page may pull from one module in several places, and still shows each thing once.
  const shown = new Set<Declaration | ModuleSource>(written.keys());
  for (const { marker, parent } of markers) {
    const source = sourceOf(marker, finder, context);
    if (!source) continue;
    const comment = shown.has(source) ? [] : readComment(source, source.syntax.comment, context);
    const wanted = chosen(marker, source, context).filter((declaration) => !shown.has(declaration));
    for (const each of [source, ...wanted]) shown.add(each);
    const writtenSigs = new Map<string, Entry>();
    for (const declaration of source.syntax.declarations) {
      const entry = declaration.kind === "sig" ? written.get(declaration) : undefined;
      if (entry) writtenSigs.set(declaration.name, entry);
    }
    const entries = entriesFor(wanted, source, context, writtenSigs);
    const kinds = [...HEADING_BY_KIND.keys()];
    insert(
      comment,
      entries.sort((a, b) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind)),
      marker,
      parent,
    );
  }
}

function sourceOf(marker: ModuleMarker, finder: ModuleFinder, { file, report }: ReadContext): ModuleSource | undefined {
  const source = finder.named(marker.name);
  if (source) return source;
  const suggestion = nearest(
    marker.name,
    finder.paths().flatMap((path) => [path, lastSegment(path)]),
  );
  const hint = didYouMean(suggestion) || "; expected an .als file of the project, or a module under --alloy";
  report("unknown-module", placeOf(marker, file), `there is no module "${marker.name}"${hint}`);
  return undefined;
}

/** Naming a signature names its fields too. */
function chosen(marker: ModuleMarker, source: ModuleSource, { file, report }: ReadContext): Declaration[] {
  const declarations = publicDeclarations(source);
  const names = new Set(declarations.map(({ name }) => name));
  const members = marker.pull?.members && new Set(marker.pull.members);
  const excluded = new Set(marker.pull?.exclude);
  for (const name of new Set([...(members ?? []), ...excluded])) {
    if (names.has(name)) continue;
    const message = `module ${source.name} has no public "${name}"${didYouMean(nearest(name, names))}`;
    report("unknown-symbol", placeOf(marker, file), message);
  }
  const isIn = (list: Set<string>, each: Declaration) =>
    list.has(each.name) || (each.kind === "field" && list.has(ownerOf(each)));
  return declarations.filter((each) => (!members || isIn(members, each)) && !isIn(excluded, each));
}

/**
 * The comment goes where the directive stands, and the entries after its body. A directive above the page's title is
 * meant for the text under that title.
 */
function insert(comment: Block[], entries: Block[], marker: ModuleMarker, parent: Parents): void {
  const endsText = ({ type }: Nodes) => type === "section" || type === "moduleMarker";
  const siblings: Nodes[] = parent.children;
  const start = siblings.indexOf(marker) + 1;
  const lastLine = marker.position?.end.line ?? 0;
  const end = endOfRun(siblings, start, (node) => endsText(node) || (node.position?.start.line ?? 0) > lastLine);
  const next = siblings[endOfRun(siblings, start, ({ type }) => !UNSEEN.has(type))];
  if (parent.type === "root" && next?.type === "section" && siblings.find(({ type }) => type === "section") === next) {
    const textStart = next.children.findIndex(({ type }) => type === "heading") + 1;
    splice(next, endOfRun(next.children, textStart, endsText), entries);
    splice(next, textStart, comment);
  } else {
    splice(parent, end, entries);
    splice(parent, start, comment);
  }
}

const UNSEEN: ReadonlySet<Nodes["type"]> = new Set(["comment", "target", "indexMarker"]);

function endOfRun(nodes: readonly Nodes[], start: number, ends: (node: Nodes) => boolean): number {
  const end = nodes.findIndex((node, index) => index >= start && ends(node));
  return end < 0 ? nodes.length : end;
}

function splice(parent: { children: Nodes[] }, at: number, blocks: readonly Block[]): void {
  const after = parent.children.splice(at);
  append(parent.children, [...blocks, ...after]);
}
