import { bestDeclaration, declarationsNamed } from "../alloy/declarations.js";
import { tokenize } from "../alloy/lexer.js";
import type { Entry, Reference } from "../tree/nodes.js";
import { placeOf } from "../tree/span.js";
import type { DocSymbol } from "../tree/symbol.js";
import { walk } from "../tree/walk.js";
import { type Definition, describeFromSource, newSymbol } from "./define-symbols.js";
import { pick, splitName } from "./lookup.js";
import { linkToSymbol, onlyInHtml, paragraph, text, withCommas } from "./make.js";
import type { SymbolIndex } from "./symbol-index.js";

/** The references in an entry's own see-also fields. */
function mentionsIn(entry: Entry): Reference[] {
  const mentions: Reference[] = [];
  for (const child of entry.children) {
    if (child.type !== "descriptionList") continue;
    for (const description of child.children) {
      if (description.type !== "description" || !description.isSeeAlso) continue;
      walk(description, (node) => {
        if (node.type === "reference") mentions.push(node);
      });
    }
  }
  return mentions;
}

/** Defines a sibling for each bare name in a see-also field that has no entry in its module. */
export function defineSiblings(definitions: readonly Definition[], index: SymbolIndex): Definition[] {
  return definitions.flatMap((definition) => {
    const { symbol: owner, module, survey, entry } = definition;
    const all = [definition];
    for (const mention of entry ? mentionsIn(entry) : []) {
      if (mention.role !== "also" || module.byName.has(mention.target)) continue;
      const { prefix, name, parameters } = splitName(mention.target);
      if (prefix !== undefined || module.byName.has(name) || !isName(name) || !entry) continue;
      // Beside `max[es]`, a bare `min` means `min[es]`.
      const meant = name + (parameters ?? `[${owner.parameters.join(", ")}]`);
      const declaration = bestDeclaration(declarationsNamed(module.source, name), entry.kind, meant);
      // A source comment can only mean what the source declares.
      if (!declaration && !entry.directive) continue;

      const symbol = newSymbol(module, survey, owner.kind, name, placeOf(mention, survey.page.file));
      symbol.keyword = owner.kind === "sig" ? "sig" : owner.keyword;
      symbol.signature = name + (parameters ?? "");
      symbol.synopsis = `See ${owner.name}.`;
      symbol.definedBy = owner;
      if (declaration) describeFromSource(symbol, declaration);
      index.addMember(module, symbol);
      all.push({ symbol, module, survey, node: mention, entry });
    }
    return all;
  });
}

function isName(name: string): boolean {
  const tokens = tokenize(name);
  const isWord = (at: number): boolean => tokens[at]?.kind === "name" || tokens[at]?.kind === "keyword";
  return isWord(0) && (tokens.length === 1 || (tokens.length === 3 && name.includes(".") && isWord(2)));
}

/** What a bare name in the see-also field of `owner` means. It never leaves the module. */
export function sibling(
  named: readonly DocSymbol[],
  target: string,
  owner: DocSymbol | undefined,
): DocSymbol | undefined {
  const others = named.length > 1 && !target.includes("[") ? named.filter((symbol) => symbol !== owner) : named;
  return pick(others, splitName(target))[0];
}

/** Makes each resolved see-also link known from both ends, and shows the far end on the page. */
export function connectSeeAlso(definitions: readonly Definition[]): void {
  const written = new Map<DocSymbol, Set<DocSymbol>>();
  for (const { symbol, entry } of definitions) {
    if (!entry || symbol.definedBy) continue;
    const targets = new Set(mentionsIn(entry).flatMap(({ destination }) => destination?.symbol ?? []));
    targets.delete(symbol);
    if (targets.size === 0) continue;
    symbol.see = [...targets];
    written.set(symbol, targets);
  }
  for (const [symbol, targets] of written) {
    for (const target of targets) if (!written.get(target)?.has(symbol)) target.see.push(symbol);
  }
  for (const { symbol, entry } of definitions) {
    const leadingHere = symbol.see.slice(written.get(symbol)?.size ?? 0);
    if (!entry || symbol.definedBy || leadingHere.length === 0) continue;
    const links = withCommas(leadingHere.map((other) => linkToSymbol(other, symbol.module)));
    entry.children.push(onlyInHtml({ ...paragraph([text("Related: "), ...links]), data: RELATED }));
  }
}

const RELATED = { ui: true, classes: ["used-by"] };
