import { addTo } from "../common/collections.js";
import { lastSegment } from "../common/paths.js";
import type { AlloyModule, ModuleFinder, ModuleSource } from "./module.js";
import { parseModule } from "./parser.js";

/** A folder or jar of modules. Paths use `/` and have no ending. */
export interface ModuleRoot {
  isLocal: boolean;
  paths: readonly string[];
  load(path: string): { file: string; text: string } | undefined;
}

/** The library that comes with Alloy 6.2. */
export const UTIL_MODULES: readonly string[] =
  "boolean graph integer natural ordering relation seqrel sequence sequniv ternary time"
    .split(" ")
    .map((name) => `util/${name}`);

/** A module that is loaded when it is first wanted. */
interface Slot {
  root: ModuleRoot;
  path: string;
  isLoaded: boolean;
  source: ModuleSource | undefined;
}

/** A search needs the name of every module, and a file without a `module` line tells its name unparsed. */
class LazySource implements ModuleSource {
  readonly name: string;
  #syntax: AlloyModule | undefined;

  constructor(
    readonly path: string,
    readonly file: string,
    readonly text: string,
    readonly isLocal: boolean,
  ) {
    this.name = (text.includes("module") ? this.syntax.name : undefined) ?? path;
  }

  get syntax(): AlloyModule {
    this.#syntax ??= parseModule(this.text);
    return this.#syntax;
  }
}

/** `roots` are in order of priority. */
export function createModuleFinder(roots: ModuleRoot[]): ModuleFinder {
  return new Finder(roots);
}

class Finder implements ModuleFinder {
  private readonly byPath = new Map<string, Slot[]>();
  private readonly rootOf = new Map<ModuleSource, ModuleRoot>();
  private readonly byName = new Map<string, ModuleSource | undefined>();
  private bySuffix: Map<string, Slot[]> | undefined;
  private allPaths: string[] | undefined;

  constructor(roots: ModuleRoot[]) {
    for (const root of roots) {
      for (const path of root.paths) addTo(this.byPath, path, { root, path, isLoaded: false, source: undefined });
    }
  }

  open(path: string, from?: ModuleSource | string): ModuleSource | undefined {
    if (from === undefined) return this.at(path, () => true);
    const isFile = typeof from === "string";
    const home = isFile ? undefined : this.rootOf.get(from);
    const isHome = (root: ModuleRoot) => (home ? root === home : root.isLocal);
    const opener = isFile ? from : from.path;
    return (
      this.at(resolve(path, opener, isFile ? undefined : from.syntax.name), isHome) ??
      this.at(resolve(path, opener, undefined), isHome) ??
      this.at(path, () => true)
    );
  }

  named(name: string): ModuleSource | undefined {
    if (!this.byName.has(name)) this.byName.set(name, this.at(name, (root) => root.isLocal) ?? this.search(name));
    return this.byName.get(name);
  }

  paths(): readonly string[] {
    this.allPaths ??= [...this.byPath.keys()];
    return this.allPaths;
  }

  private search(name: string): ModuleSource | undefined {
    this.bySuffix ??= this.indexSuffixes();
    const matches = this.bySuffix.get(name) ?? [];
    const local = matches.filter(({ root }) => root.isLocal);
    const exact =
      local.find(({ source }) => source?.name === name)?.source ??
      this.at(name, () => true) ??
      this.declaredInLibrary(name);
    if (exact) return exact;
    const tiers = [local, matches.filter(({ path }) => path.startsWith("util/")), matches];
    const [first, ...others] = tiers.find((tier) => tier.length > 0) ?? [];
    // The same path in a later root is hidden, and no rival.
    return first && others.every(({ path }) => path === first.path) ? this.load(first) : undefined;
  }

  /** Only files that are named like the module are parsed to see what they declare. */
  private declaredInLibrary(name: string): ModuleSource | undefined {
    if (!name.includes("/")) return undefined;
    const namesakes = this.bySuffix?.get(lastSegment(name)) ?? [];
    return namesakes.find((slot) => !slot.root.isLocal && this.load(slot)?.name === name)?.source;
  }

  private indexSuffixes(): Map<string, Slot[]> {
    const index = new Map<string, Slot[]>();
    for (const slots of this.byPath.values()) {
      for (const slot of slots) {
        const name = slot.root.isLocal ? this.load(slot)?.name : slot.path;
        if (name === undefined) continue;
        for (const suffix of new Set([...suffixes(slot.path), ...suffixes(name)])) addTo(index, suffix, slot);
      }
    }
    return index;
  }

  private at(path: string | undefined, accepts: (root: ModuleRoot) => boolean): ModuleSource | undefined {
    if (path === undefined) return undefined;
    return this.byPath.get(path)?.find((slot) => accepts(slot.root) && this.load(slot))?.source;
  }

  private load(slot: Slot): ModuleSource | undefined {
    if (slot.isLoaded) return slot.source;
    const { root, path } = slot;
    const loaded = root.load(path);
    slot.isLoaded = true;
    if (!loaded) return undefined;
    slot.source = new LazySource(path, loaded.file, loaded.text, root.isLocal);
    this.rootOf.set(slot.source, root);
    return slot.source;
  }
}

/**
 * The Analyzer's rule: a module's declared name says how deep its file lies, so `a/b/c` finds `a/d` one folder up.
 * Undefined if that leads out of the root.
 */
function resolve(target: string, openerPath: string, openerName: string | undefined): string | undefined {
  const folders = openerPath.split("/").slice(0, -1);
  const declared = openerName?.split("/").slice(0, -1) ?? [];
  const parts = target.split("/");
  let shared = 0;
  while (shared < parts.length - 1 && declared[shared] === parts[shared]) shared++;
  const kept = folders.length - (declared.length - shared);
  return kept < 0 ? undefined : [...folders.slice(0, kept), ...parts.slice(shared)].join("/");
}

function suffixes(path: string): string[] {
  const found = [path];
  for (let slash = path.indexOf("/"); slash >= 0; slash = path.indexOf("/", slash + 1))
    found.push(path.slice(slash + 1));
  return found;
}
