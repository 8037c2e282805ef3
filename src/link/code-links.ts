import type { AlloyModule, DeclarationKind, ModuleSource, NameUse } from "../alloy/module.js";
import { namesInExpression, parseFragment } from "../alloy/parser.js";
import { parseSignature } from "../alloy/signature.js";
import { firstWhere } from "../common/collections.js";
import type { CodeLink, SignatureLine } from "../tree/nodes.js";
import type { DocSymbol } from "../tree/symbol.js";
import { destinationOf } from "./make.js";
import { answersTo, type IndexedModule, type OpenedModule, type SymbolIndex } from "./symbol-index.js";

/** The modules whose names are visible in some code. */
interface Scope {
  own: IndexedModule | undefined;
  opened: readonly OpenedModule[];
  /** Nearest first: its own module, those that it opens, those that they open, and so on. */
  rings: (readonly IndexedModule[])[];
  /** Declared by the code itself, with no entry to link to. */
  hidden: ReadonlySet<string>;
}

/** Keeps the cost of a name bounded when thousands of modules open each other in a chain. */
const MOST_MODULES_IN_REACH = 40;
const WORD = /[\w"\u0080-\uffff]+/g;

/** Finds the names in Alloy code that resolve through the `open`s in scope. */
export class CodeLinker {
  private readonly scopes = new Map<IndexedModule, Scope>();
  private readonly sourceLinks = new Map<ModuleSource, CodeLink[]>();
  /** Alloy opens this one for every model. */
  private readonly integers: readonly IndexedModule[];

  constructor(private readonly index: SymbolIndex) {
    this.integers = index.modulesNamed("util/integer").slice(0, 1);
  }

  /** Code that opens nothing is taken as a fragment of the module whose page it is on. */
  inExample(code: string, module: IndexedModule, file: string): CodeLink[] | undefined {
    const moduleScope = this.scopeOf(module);
    if (!code.includes("open") && !mentionsAny(code, 0, moduleScope)) return undefined;
    const syntax = parseFragment(code);
    const isModel = syntax.opens.length > 0 || syntax.header !== undefined;
    const hidden = declaredNames(syntax);
    const scope = isModel ? this.newScope(undefined, this.index.followAll(syntax.opens, file), hidden) : moduleScope;
    return orNothing(linksIn(syntax, { ...scope, hidden }, isModel));
  }

  inExpression(code: string, module: IndexedModule, owner: DocSymbol | undefined): CodeLink[] | undefined {
    const scope = this.scopeOf(module);
    if (!mentionsAny(code, 0, scope)) return undefined;
    const uses = namesInExpression(code).filter(({ name }) => !owner?.parameters.includes(name));
    return orNothing(linksOf(uses, scope));
  }

  inSignature(line: SignatureLine, kind: DeclarationKind, module: IndexedModule): CodeLink[] | undefined {
    const scope = this.scopeOf(module);
    if (!mentionsAny(line.value, line.parameters[0] === "this" ? 0 : line.nameEnd, scope)) return undefined;
    return orNothing(linksOf(parseSignature(kind, line.value).uses, scope));
  }

  /** The links in a stretch of a module's source, counted from its start. */
  inSource(source: ModuleSource, start: number, end: number): CodeLink[] {
    let links = this.sourceLinks.get(source);
    if (!links) {
      const module = this.index.moduleOf(source);
      links = linksIn(source.syntax, module ? this.scopeOf(module) : this.sourceScope(undefined, source), true);
      this.sourceLinks.set(source, links);
    }
    const within = links.slice(
      firstWhere(links, (link) => link.start >= start),
      firstWhere(links, (link) => link.end > end),
    );
    if (start === 0) return within;
    return within.map((link) => ({ start: link.start - start, end: link.end - start, destination: link.destination }));
  }

  private scopeOf(module: IndexedModule): Scope {
    const scope = this.scopes.get(module) ?? this.sourceScope(module, module.source);
    this.scopes.set(module, scope);
    return scope;
  }

  private sourceScope(own: IndexedModule | undefined, source: ModuleSource | undefined): Scope {
    const hidden = source ? declaredNames(source.syntax) : new Set<string>();
    for (const name of own?.byName.keys() ?? []) hidden.delete(name);
    return this.newScope(own, this.index.opensOf(source), hidden);
  }

  private newScope(own: IndexedModule | undefined, opened: readonly OpenedModule[], hidden: Set<string>): Scope {
    const rings: Scope["rings"] = own ? [[own]] : [];
    const seen = new Set(rings.flat());
    for (let next = opened; next.length > 0 && seen.size < MOST_MODULES_IN_REACH; ) {
      const ring = [...new Set(next.map(({ module }) => module))].filter((module) => !seen.has(module));
      for (const module of ring) seen.add(module);
      rings.push(ring);
      next = ring.flatMap(({ source }) => this.index.opensOf(source).filter(({ open }) => !open.isPrivate));
    }
    return { own, opened, rings: [...rings, this.integers], hidden };
  }
}

/** A quick test that spares most code the parser. */
function mentionsAny(code: string, from: number, { rings }: Scope): boolean {
  WORD.lastIndex = from;
  for (let word = WORD.exec(code); word; word = WORD.exec(code)) {
    for (const ring of rings) for (const module of ring) if (module.byName.has(word[0])) return true;
  }
  return false;
}

function declaredNames({ declarations, parameters }: AlloyModule): Set<string> {
  return new Set([...declarations, ...parameters].map(({ name }) => name.slice(name.indexOf(".") + 1)));
}

function linksIn(syntax: AlloyModule, scope: Scope, withOpens: boolean): CodeLink[] {
  const links = linksOf(syntax.uses, scope);
  for (const { open, module } of withOpens ? scope.opened : []) {
    if (module.symbol) links.push({ ...open.pathRange, destination: destinationOf(module.symbol) });
  }
  return links.sort((a, b) => a.start - b.start);
}

function linksOf(uses: readonly NameUse[], scope: Scope): CodeLink[] {
  const links: CodeLink[] = [];
  for (const { name, start, end } of uses) {
    const symbol = resolve(name, scope);
    if (symbol) links.push({ start, end, destination: destinationOf(symbol) });
  }
  return links;
}

function resolve(path: string, scope: Scope): DocSymbol | undefined {
  const slash = path.lastIndexOf("/");
  const name = path.slice(slash + 1);
  if (slash < 0 && scope.hidden.has(name)) return undefined;
  for (const ring of slash < 0 ? scope.rings : ringsFor(path.slice(0, slash), scope)) {
    let found: readonly DocSymbol[] | undefined;
    for (const module of ring) {
      const named = module.byName.get(name);
      // Only the types could tell which of two modules is meant.
      if (named && found && named !== found) return undefined;
      found ??= named;
    }
    if (found) return found.length === 1 || areOverloads(found) ? found[0] : undefined;
  }
  return undefined;
}

function ringsFor(prefix: string, { own, opened, rings }: Scope): Scope["rings"] {
  if (prefix === "this") return own ? [[own]] : [];
  const direct = opened.filter(({ open }) => answersTo(open, prefix)).map(({ module }) => module);
  if (direct.length > 0) return [direct];
  return rings.map((ring) => ring.filter(({ name }) => name === prefix || name.endsWith(`/${prefix}`)));
}

function areOverloads(symbols: readonly DocSymbol[]): boolean {
  return symbols.every(({ kind }) => kind === "function" || kind === "predicate");
}

function orNothing(links: CodeLink[]): CodeLink[] | undefined {
  return links.length > 0 ? links : undefined;
}
