import { basename } from "node:path";
import type { Root } from "mdast";
import type { ModuleFinder, ModuleSource } from "../alloy/module.js";
import { withoutEnding } from "../common/paths.js";
import { LimitExceeded } from "../diagnostics/limits.js";
import { suppressionsInPage, suppressionsInSource } from "../diagnostics/suppression.js";
import { reportFaults } from "../read/als/faults.js";
import type { ReadContext } from "../read/context.js";
import { readRst } from "../read/rst/read.js";
import type { Page } from "../tree/page.js";
import { walk } from "../tree/walk.js";
import type { Syntax } from "./find-files.js";
import { staysInside } from "./manifest.js";
import type { Project } from "./project.js";
import type { PageFile } from "./sources.js";
import { causeOf } from "./system-error.js";
import type { Refusal } from "./text-file.js";

type Reader = (text: string, context: ReadContext, source: ModuleSource | undefined) => Pick<Page, "tree" | "meta">;

/** Markdown takes long to load, and the reader of Alloy needs it for comments. */
const READERS: Record<Syntax, () => Promise<Reader>> = {
  rst: async () => readRst,
  markdown: async () => (await import("../read/markdown/read.js")).readMarkdown,
  async alloy() {
    const { readAlloy } = await import("../read/als/read.js");
    return (_, context, source) => {
      if (!source) throw new Error("another file is the module of this name");
      return readAlloy(source, context);
    };
  },
};

export interface ReadPages {
  pages: Page[];
  /** How many files could not be read at all. */
  unreadable: number;
}

/** Reads each file into a tree. One that fails is reported and does not stop the others. */
export async function readPages(
  project: Project,
  files: readonly PageFile[],
  finder: ModuleFinder,
): Promise<ReadPages> {
  const { report } = project.diagnostics;
  const readers = new Map<Syntax, Reader>();
  const readerOf = async (syntax: Syntax): Promise<Reader> => {
    const reader = readers.get(syntax) ?? (await READERS[syntax]());
    readers.set(syntax, reader);
    return reader;
  };
  const pages: Page[] = [];
  for (const [done, pageFile] of files.entries()) {
    project.progress("reading", done, files.length);
    const start = { file: pageFile.file, line: 1, column: 1 };
    try {
      const text = unwritableName(pageFile) ?? project.folder.load(pageFile.file);
      if (typeof text === "string") pages.push(await readPage(project, pageFile, text, finder, readerOf));
      else report(text.rule, start, text.message);
    } catch (error) {
      if (error instanceof LimitExceeded) report("limit-exceeded", error.place, error.message);
      else report("limit-exceeded", start, `alsdoc cannot read this page: ${causeOf(error)}`);
    }
  }
  return { pages, unreadable: files.length - pages.length };
}

/** File systems allow 255, and `.html` is the longest ending that a page gets. */
const MAX_NAME_BYTES = 250;

function unwritableName({ name }: PageFile): Refusal | undefined {
  if (Buffer.byteLength(basename(name)) > MAX_NAME_BYTES) {
    return {
      rule: "limit-exceeded",
      message: `this file's name is over ${MAX_NAME_BYTES} bytes; expected a shorter one`,
    };
  }
  if (staysInside(`${name}.html`)) return undefined;
  return {
    rule: "unsafe-content",
    message: "on Windows this file's name leads elsewhere; expected no backslash in it",
  };
}

async function readPage(
  { settings, date, folder, diagnostics }: Project,
  { file, name, syntax, sideSource }: PageFile,
  text: string,
  finder: ModuleFinder,
  readerOf: (syntax: Syntax) => Promise<Reader>,
): Promise<Page> {
  const { report } = diagnostics;
  const context = { file, options: { ...settings, date }, files: folder, report };
  const module = syntax !== "rst" || sideSource ? finder.open(withoutEnding(file)) : undefined;
  const source = module?.file === file ? module : undefined;
  const beside = module?.file === sideSource ? module : undefined;
  const isLiterate = source !== undefined && text.startsWith("---") && !source.text.startsWith("---");

  const includedBefore = folder.includeCount;
  const read = await readerOf(isLiterate ? "markdown" : syntax);
  const { tree, meta } = read(text, context, source);
  const mayHold = (word: RegExp): boolean => word.test(text) || folder.includeCount > includedBefore;
  if (beside) tieToSource(tree, beside);
  if (mayHold(/automodule/i)) await pullFromSource(tree, finder, context);

  const page: Page = {
    name,
    file,
    origin: syntax === "alloy" && !isLiterate ? "alloy" : "written",
    tree,
    meta,
    source,
  };
  if (mayHold(/alsdoc-ignore/)) diagnostics.suppress(suppressionsInPage(page, report));
  const own = source ?? beside;
  if (own) {
    reportFaults(own, report);
    diagnostics.suppress(suppressionsInSource(own, report));
  }
  return page;
}

/** A page that lies beside `m.als` documents that module, whether it says so or not. */
function tieToSource(tree: Root, source: ModuleSource): void {
  let declares = false;
  walk(tree, (node) => {
    if (node.type !== "moduleMarker" || node.form === "current") return;
    declares = true;
    if (node.name === source.name || `/${source.path}`.endsWith(`/${node.name}`)) node.backing = source;
  });
  if (!declares) tree.children.unshift({ type: "moduleMarker", name: source.name, form: "declared", backing: source });
}

async function pullFromSource(tree: Root, finder: ModuleFinder, context: ReadContext): Promise<void> {
  let pulls = false;
  walk(tree, (node) => {
    pulls ||= node.type === "moduleMarker" && node.pull !== undefined;
  });
  if (pulls) (await import("../read/als/automodule.js")).pullEntries(tree, finder, context);
}
