import { fullSignature } from "../../alloy/declarations.js";
import type { Declaration, ModuleSource, Range } from "../../alloy/module.js";
import type { Block, Entry, SignatureLine } from "../../tree/nodes.js";
import type { DocSymbol } from "../../tree/symbol.js";
import { linkToSymbol, paragraph, text, withCommas } from "../make.js";
import type { CodeLinker } from "../references/code-links.js";
import type { Definition } from "../symbols/define-symbols.js";
import type { Listings } from "./listings.js";

/** The names of `sig A, B {}` or of an enum share a definition, which thousands of them must not each repeat. */
const MOST_REPEATS = 20;

/** Adds to each entry what its source tells: the definition, who uses it, its line, and its siblings' signatures. */
export function addSourceDetails(definitions: readonly Definition[], linker: CodeLinker, listings: Listings): void {
  const users = findUsers(definitions, linker);
  const timesShown = new Map<Range, number>();
  // A field's signature is all of its definition.
  const showsDefinition = ({ kind, range }: Declaration): boolean => {
    if (kind !== "sig") return kind !== "field";
    const times = (timesShown.get(range) ?? 0) + 1;
    timesShown.set(range, times);
    return times <= MOST_REPEATS;
  };
  for (const { symbol, module, node, entry } of definitions) {
    const { source, declaration } = symbol;
    if (!entry || !source || !declaration) continue;
    const details: Block[] = [];
    const own = [...(users.get(symbol) ?? [])].map((user) => linkToSymbol(user, symbol.module));
    if (own.length > 0) details.push({ ...paragraph([text("Used by "), ...withCommas(own)]), data: ui("used-by") });
    if (showsDefinition(declaration)) details.push(foldedDefinition(source, declaration, linker));

    const sourceLink = listings.destination(source, declaration.nameRange.start);
    if (node.type === "signature") {
      node.sourceLink = sourceLink;
      const firstNested = entry.children.findIndex((child) => child.type === "entry");
      entry.children.splice(firstNested < 0 ? entry.children.length : firstNested, 0, ...details);
    } else {
      const line = siblingSignature(symbol, declaration, entry);
      Object.assign(line, { sourceLink, data: node.data, links: linker.inSignature(line, declaration.kind, module) });
      node.data = undefined;
      entry.children.push({ type: "entry", kind: declaration.kind, data: ui("sibling"), children: [line, ...details] });
    }
  }
}

const ui = (name: string): { ui: boolean; classes: string[] } => ({ ui: true, classes: [name] });

/** The symbols of the project's own modules whose definitions name each symbol. */
function findUsers(definitions: readonly Definition[], linker: CodeLinker): Map<DocSymbol, Set<DocSymbol>> {
  const users = new Map<DocSymbol, Set<DocSymbol>>();
  for (const { symbol: user } of definitions) {
    const { source, declaration } = user;
    if (!source?.isLocal || !declaration || declaration.kind === "field") continue;
    for (const { destination } of linker.inSource(source, declaration.range.start, declaration.range.end)) {
      const used = destination.symbol;
      if (!used || used === user || (used.source === source && used.name.startsWith(`${user.name}.`))) continue;
      users.set(used, (users.get(used) ?? new Set<DocSymbol>()).add(user));
    }
  }
  return users;
}

function foldedDefinition(source: ModuleSource, { range }: Declaration, linker: CodeLinker): Block {
  // Starting at the margin keeps the first line in step with the others.
  let start = range.start;
  while (source.text[start - 1] === " " || source.text[start - 1] === "\t") start--;
  if (start > 0 && source.text[start - 1] !== "\n") start = range.start;
  const value = source.text.slice(start, range.end);
  const links = linker.inSource(source, start, range.end);
  return {
    type: "container",
    kind: "disclosure",
    data: ui("definition"),
    children: [
      { type: "title", kind: "title", children: [text("Definition")] },
      { type: "code", lang: "alloy", value, excerpt: { source, start }, links },
    ],
  };
}

function siblingSignature(symbol: DocSymbol, declaration: Declaration, owner: Entry): SignatureLine {
  const { keyword, name, nameEnd, returnType } = declaration;
  const qualifier = owner.children[0]?.type === "signature" ? owner.children[0].qualifier : undefined;
  const { parameters } = symbol;
  const value = fullSignature(declaration);
  return { type: "signature", value, keyword, name, nameEnd, parameters, returnType, declaration, qualifier, symbol };
}
