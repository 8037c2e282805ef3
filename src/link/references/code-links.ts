import { argumentCount } from "../../alloy/calls.js";
import type { AlloyModule, DeclarationKind, ModuleSource, NameUse } from "../../alloy/module.js";
import { namesInExpression, parseFragment } from "../../alloy/parser.js";
import { parseSignature } from "../../alloy/signature.js";
import { firstWhere, narrow } from "../../common/collections.js";
import type { CodeLink, SignatureLine } from "../../tree/nodes.js";
import type { DocSymbol } from "../../tree/symbol.js";
import { destinationOf } from "../make.js";
import {
  answersTo,
  type IndexedModule,
  OPEN_FOR_SEQ,
  type OpenedModule,
  type SymbolIndex,
} from "../symbols/symbol-index.js";

/** The modules whose names are visible in some code. */
interface Scope {
  own: IndexedModule | undefined;
  opened: readonly OpenedModule[];
  /** Nearest first: its own module, those that it opens, those that they open, and so on. */
  rings: (readonly IndexedModule[])[];
  /** The modules of all rings that have members. */
  inReach: readonly IndexedModule[];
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
    if (!/open|seq/.test(code) && !mentionsAny(code, 0, moduleScope)) return undefined;
    const syntax = parseFragment(code);
    const hidden = declaredNames(syntax);
    const opened = this.index.followAll(syntax, file);
    if (syntax.opens.length > 0 || syntax.header) {
      return orNothing(linksIn(code, syntax, this.newScope(undefined, opened, hidden), true));
    }
    const scope = opened.length > 0 ? this.newScope(module, [...moduleScope.opened, ...opened], hidden) : moduleScope;
    return orNothing(linksIn(code, syntax, { ...scope, hidden }, false));
  }

  inExpression(code: string, module: IndexedModule, owner: DocSymbol | undefined): CodeLink[] | undefined {
    const scope = this.scopeOf(module);
    if (!mentionsAny(code, 0, scope)) return undefined;
    const uses = namesInExpression(code).filter(({ name }) => !owner?.parameters.includes(name));
    return orNothing(linksOf(code, uses, scope));
  }

  inSignature(line: SignatureLine, kind: DeclarationKind, module: IndexedModule): CodeLink[] | undefined {
    const scope = this.scopeOf(module);
    if (!mentionsAny(line.value, line.parameters[0] === "this" ? 0 : line.nameEnd, scope)) return undefined;
    return orNothing(linksOf(line.value, parseSignature(kind, line.value).uses, scope));
  }

  /** The links in a stretch of a module's source, counted from its start. */
  inSource(source: ModuleSource, start: number, end: number): CodeLink[] {
    let links = this.sourceLinks.get(source);
    if (!links) {
      const module = this.index.moduleOf(source);
      links = linksIn(
        source.text,
        source.syntax,
        module ? this.scopeOf(module) : this.sourceScope(undefined, source),
        true,
      );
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
      next = ring.flatMap(({ source }) => {
        const further = this.index.opensOf(source);
        return further.length > MOST_MODULES_IN_REACH ? [] : further.filter(({ open }) => !open.isPrivate);
      });
    }
    rings.push(this.integers);
    return { own, opened, rings, inReach: rings.flat().filter(({ byName }) => byName.size > 0), hidden };
  }
}

/** A quick test that spares most code the parser. */
function mentionsAny(code: string, from: number, { inReach }: Scope): boolean {
  const words = inReach.length > 0 ? code.slice(from).match(WORD) : null;
  return words !== null && inReach.some(({ byName }) => words.some((word) => byName.has(word)));
}

function declaredNames({ declarations, parameters }: AlloyModule): Set<string> {
  return new Set([...declarations, ...parameters].map(({ name }) => name.slice(name.indexOf(".") + 1)));
}

function linksIn(code: string, syntax: AlloyModule, scope: Scope, withOpens: boolean): CodeLink[] {
  const links = linksOf(code, syntax.uses, scope);
  for (const { open, module } of withOpens ? scope.opened : []) {
    if (module.symbol && open !== OPEN_FOR_SEQ)
      links.push({ ...open.pathRange, destination: destinationOf(module.symbol) });
  }
  return links.sort((a, b) => a.start - b.start);
}

function linksOf(code: string, uses: readonly NameUse[], scope: Scope): CodeLink[] {
  const links: CodeLink[] = [];
  for (const use of uses) {
    const found = resolve(use.name, scope);
    const symbol = found && (found.length === 1 ? found[0] : overloadAt(code, use, found));
    if (symbol) links.push({ start: use.start, end: use.end, destination: destinationOf(symbol) });
  }
  return links;
}

function resolve(path: string, scope: Scope): readonly DocSymbol[] | undefined {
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
    if (found) return found;
  }
  return undefined;
}

function ringsFor(prefix: string, { own, opened, rings }: Scope): Scope["rings"] {
  if (prefix === "this") return own ? [[own]] : [];
  const direct = opened.filter(({ open }) => answersTo(open, prefix)).map(({ module }) => module);
  if (direct.length > 0) return [direct];
  return rings.map((ring) => ring.filter(({ name }) => name === prefix || name.endsWith(`/${prefix}`)));
}

/** Types are not known here, so among overloads the number of arguments decides, and else the first is taken. */
function overloadAt(code: string, use: NameUse, namesakes: readonly DocSymbol[]): DocSymbol | undefined {
  if (!namesakes.every(({ kind }) => kind === "function" || kind === "predicate")) return undefined;
  const count = argumentCount(code, use);
  return narrow(namesakes, ({ parameters }) => parameters.length === count)[0];
}

function orNothing(links: CodeLink[]): CodeLink[] | undefined {
  return links.length > 0 ? links : undefined;
}
