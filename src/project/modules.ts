import { join, relative, sep } from "node:path";
import { createModuleFinder, type ModuleRoot } from "../alloy/finder.js";
import { jarRoot } from "../alloy/jar.js";
import type { ModuleFinder, ModuleSource } from "../alloy/module.js";
import { withoutEnding } from "../common/paths.js";
import { UsageError } from "../diagnostics/diagnostic.js";
import { endingOf, findFiles } from "./find-files.js";
import type { Project } from "./project.js";
import type { PageFile, SourceFile } from "./sources.js";
import { causeOf } from "./system-error.js";
import { type Refusal, readTextFile } from "./text-file.js";

const MODULE_ENDINGS = new Set([".als", ".md"]);

/** The Alloy modules of a project and its libraries. None is parsed before it is needed. */
export async function openModules(project: Project, local: readonly SourceFile[]): Promise<ModuleFinder> {
  const { folder, libraries, diagnostics } = project;
  const roots = [
    await folderRoot(
      true,
      local.map(({ file }) => file),
      (file) => folder.load(file),
      (file) => file,
    ),
  ];
  for (const library of libraries.folders) {
    const nameOf = (file: string): string => relative(folder.root, join(library, file)).replaceAll(sep, "/");
    const load = (file: string) => readTextFile(join(library, file), nameOf(file), diagnostics.report);
    roots.push(await folderRoot(false, findFiles(library, { endings: MODULE_ENDINGS }), load, nameOf));
  }
  try {
    if (libraries.jar !== undefined) roots.push(jarRoot(libraries.jar));
  } catch (error) {
    throw new UsageError(causeOf(error));
  }
  return createModuleFinder(roots);
}

/** The module at a page's path: its own file, or the one beside it. A reST page alone is none. */
export function moduleAt({ file, syntax, sideSource }: PageFile, finder: ModuleFinder): ModuleSource | undefined {
  return syntax !== "rst" || sideSource ? finder.open(withoutEnding(file)) : undefined;
}

async function folderRoot(
  isLocal: boolean,
  files: readonly string[],
  load: (file: string) => string | Refusal,
  nameOf: (file: string) => string,
): Promise<ModuleRoot> {
  const byPath = new Map<string, { file: string; text: string }>();
  const isAlloy = (file: string): boolean => endingOf(file) === ".als";
  for (const file of [...files.filter(isAlloy), ...files.filter((each) => !isAlloy(each))]) {
    const path = withoutEnding(file);
    const text = byPath.has(path) ? undefined : load(file);
    if (typeof text !== "string") continue;
    const embedded = text.startsWith("---")
      ? (await import("../read/markdown/literate.js")).alloyInMarkdown(text, isAlloy(file))
      : undefined;
    const code = embedded ?? (isAlloy(file) ? withoutTrailingSpaces(text) : undefined);
    if (code !== undefined) byPath.set(path, { file: nameOf(file), text: code });
  }
  return { isLocal, paths: [...byPath.keys()], load: (path) => byPath.get(path) };
}

function withoutTrailingSpaces(text: string): string {
  if (!/[ \t](?:\n|$)/.test(text)) return text;
  return text
    .split("\n")
    .map((line) => line.trimEnd())
    .join("\n");
}
