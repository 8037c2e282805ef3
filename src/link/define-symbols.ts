import type { Code, Nodes, Parents } from "mdast";
import { bestDeclaration, declarationsNamed, parameterNames } from "../alloy/declarations.js";
import { LineIndex } from "../alloy/lines.js";
import type { Declaration } from "../alloy/module.js";
import { lastSegment } from "../common/paths.js";
import { entryName } from "../tree/entry-name.js";
import type { Entry, ModuleMarker, Reference, SignatureLine } from "../tree/nodes.js";
import { type Place, placeOf } from "../tree/span.js";
import type { DocSymbol } from "../tree/symbol.js";
import { walk } from "../tree/walk.js";
import type { LinkOptions } from "./options.js";
import { addAnchor, claimAnchor, type Survey } from "./survey.js";
import type { IndexedModule, SymbolIndex } from "./symbol-index.js";
import { firstSentence, synopsisAfter, synopsisOf } from "./synopsis.js";

/** A symbol, and the node that will carry its anchor. */
export interface Definition {
  symbol: DocSymbol;
  module: IndexedModule;
  survey: Survey;
  node: Nodes;
  /** The entry that documents it, or whose see-also field does. Alloy Markdown has none. */
  entry: Entry | undefined;
  /** The references in its own see-also fields. */
  mentions: readonly Reference[];
}

/** Adds the modules of all pages to the index, and the members that have entries or stand in Alloy Markdown. */
export function defineSymbols(surveys: readonly Survey[], index: SymbolIndex, options: LinkOptions): Definition[] {
  const named = new Map<string, IndexedModule>();
  // Declared modules come first, so that `currentmodule` finds one that a later page declares.
  for (const isCurrent of [false, true]) {
    for (const survey of surveys) {
      for (const { node, parent } of survey.definitions) {
        if (node.type !== "moduleMarker" || (node.form === "current") !== isCurrent) continue;
        index.byMarker.set(node, defineModule(node, parent, survey, named, index, options));
      }
    }
  }

  const definitions: Definition[] = [];
  for (const survey of surveys) {
    let module = index.noModule;
    const define = (symbol: DocSymbol, node: Nodes, entry?: Entry): void => {
      index.addMember(module, symbol);
      definitions.push({ symbol, module, survey, node, entry, mentions: entry ? mentionsIn(entry) : NONE });
    };
    for (const { node, parent } of survey.definitions) {
      if (node.type === "moduleMarker") module = index.byMarker.get(node) ?? index.noModule;
      else if (node.type === "code") for (const symbol of fenceSymbols(node, module, survey)) define(symbol, node);
      else {
        for (const signature of node.children) {
          if (signature.type !== "signature") break;
          if (options.names === "qualified" && module.name) signature.qualifier = `${lastSegment(module.name)}.`;
          if (node.noIndex) continue;
          signature.symbol = entrySymbol(node, signature, parent, module, survey);
          define(signature.symbol, signature, node);
          if (!signature.declaration) module.written.push({ entry: node, signature, symbol: signature.symbol });
        }
      }
    }
  }
  return definitions;
}

function defineModule(
  marker: ModuleMarker,
  parent: Parents,
  survey: Survey,
  named: Map<string, IndexedModule>,
  index: SymbolIndex,
  { finder, report }: LinkOptions,
): IndexedModule {
  const { page } = survey;
  const { name } = marker;
  if (name === "") return index.noModule;
  const place = placeOf(marker, page.file);
  const source =
    marker.source ??
    marker.backing ??
    finder.named(name) ??
    finder.named(page.name) ??
    finder.named(lastSegment(page.name));
  // Two source files may declare one name: Alloy tells modules apart by their paths.
  const isOwnSource = page.source !== undefined && page.source === source;
  const earlier = isOwnSource ? undefined : (named.get(name) ?? sameModule(marker, index));
  if (earlier) {
    const first = earlier.symbol;
    if (first && marker.form !== "current" && !marker.pull && first.page !== page.name) {
      const where = `${first.place.file}:${first.place.line}`;
      report("duplicate-symbol", place, `module ${name} is already declared at ${where}; use als:currentmodule here`);
    }
    return earlier;
  }

  const module = index.addModule(marker, source, page.origin === "reference");
  if (!isOwnSource) named.set(name, module);
  if (marker.form === "current") return module;
  const anchor = claimAnchor(survey, `module-${name}`);
  addAnchor(marker, anchor);
  const parameters = source?.syntax.parameters.map((parameter) => parameter.name) ?? [];
  module.symbol = {
    ...newSymbol(module, survey, "module", name, place),
    qualifiedName: name,
    keyword: "module",
    signature: parameters.length > 0 ? `${name}[${parameters.join(", ")}]` : name,
    parameters,
    synopsis: marker.synopsis ?? (page.modules.length === 0 ? page.description : synopsisAfter(marker, parent)),
    anchor,
  };
  page.modules.push(module);
  return module;
}

/** `currentmodule` and `automodule` may name a declared module by another form of its name. */
function sameModule(marker: ModuleMarker, index: SymbolIndex): IndexedModule | undefined {
  if (marker.form !== "current" && !marker.pull) return undefined;
  const [module, another] = index.modulesNamed(marker.name);
  return another || (marker.pull && module?.marker.source) ? undefined : module;
}

function entrySymbol(entry: Entry, line: SignatureLine, parent: Parents, module: IndexedModule, survey: Survey) {
  const name = entryName(entry, line, parent, module.source);
  const symbol = newSymbol(module, survey, entry.kind, name, placeOf(line, survey.page.file));
  const returnType = entry.returnType?.text ?? line.returnType;
  symbol.declaration =
    line.declaration ?? bestDeclaration(declarationsNamed(module.source, name), entry.kind, line.value, returnType);
  symbol.keyword = line.keyword;
  symbol.signature = line.declaration?.text ?? line.value;
  symbol.parameters = line.parameters;
  symbol.returnType = returnType ?? symbol.declaration?.returnType;
  // A comment opens with its summary, whereas the prose of a written entry often only adds to `:return:`.
  const summary = entry.returns && !line.declaration ? "" : synopsisOf(entry.children);
  symbol.synopsis = summary || (entry.returns ? firstSentence(entry.returns) : "");
  return symbol;
}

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
  return mentions.slice();
}

function fenceSymbols(fence: Code, module: IndexedModule, survey: Survey): DocSymbol[] {
  const start = fence.excerpt?.start ?? 0;
  const origin = fence.origin ?? placeOf(fence, survey.page.file);
  const lines = new LineIndex(fence.value);
  return (fence.declares ?? []).map(({ declaration, synopsis }) => {
    const { line, column } = lines.at(declaration.nameRange.start - start);
    const place = { file: origin.file, line: origin.line + line - 1, column };
    const symbol = newSymbol(module, survey, declaration.kind, declaration.name, place);
    symbol.synopsis = firstSentence(synopsis);
    describeFromSource(symbol, declaration);
    return symbol;
  });
}

export function describeFromSource(symbol: DocSymbol, declaration: Declaration): void {
  symbol.declaration = declaration;
  symbol.kind = declaration.kind;
  symbol.keyword = declaration.keyword;
  symbol.signature = declaration.text;
  symbol.parameters = parameterNames(declaration);
  symbol.returnType = declaration.returnType;
}

const NONE: readonly never[] = [];

export function newSymbol(
  module: IndexedModule,
  { page }: Survey,
  kind: DocSymbol["kind"],
  name: string,
  place: Place,
): DocSymbol {
  return {
    kind,
    module: module.name,
    name,
    qualifiedName: module.name ? `${lastSegment(module.name)}/${name}` : name,
    keyword: "",
    signature: name,
    parameters: NONE,
    returnType: undefined,
    synopsis: "",
    page: page.name,
    anchor: "",
    place,
    see: NONE,
    related: NONE,
    definedBy: undefined,
    source: module.source,
    declaration: undefined,
  };
}
