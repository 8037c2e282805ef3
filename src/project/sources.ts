import { existsSync } from "node:fs";
import { join } from "node:path";
import { withoutEnding } from "../common/paths.js";
import { BUILT_IN_PAGES } from "../link/options.js";
import { endingOf, findFiles, SYNTAX_BY_ENDING, type Syntax } from "./find-files.js";
import { MANIFEST } from "./output/manifest.js";
import type { Project } from "./project.js";

export interface SourceFile {
  file: string;
  syntax: Syntax;
}

export interface PageFile extends SourceFile {
  name: string;
  /** The `.als` file that lies beside a written page. */
  sideSource: string | undefined;
}

export interface Sources {
  pages: PageFile[];
  /** Every file that is or may be an Alloy module, page or not. */
  modules: SourceFile[];
}

/** Around a single file, modules are looked for only this deep: it may lie in a home folder. */
const DEPTH_AROUND_FILE = 2;

/** Finds the project's files and names its pages. `out` is the output folder, which holds no source. */
export function findSources(project: Project, out: string | undefined): Sources {
  const { folder, settings, singleFile, libraries } = project;
  const { report } = project.diagnostics;
  const atStart = (file: string) => ({ file, line: 1, column: 1 });
  const endings = new Set(singleFile ? [".als"] : [".als", ...settings.pageEndings.keys()]);
  const found = findFiles(folder.root, {
    endings,
    exclude: settings.exclude,
    maxDepth: singleFile ? DEPTH_AROUND_FILE : undefined,
    enters(path, name) {
      if (singleFile) return folder.allows(path);
      if (!folder.allows(path)) {
        report("unsafe-content", atStart(name), 'this link leads out of bounds; "allowedFolders" can add its folder');
      } else if (path === out && !existsSync(join(out, MANIFEST)) && findFiles(out, { endings }).length > 0) {
        report("orphan-page", atStart(name), "this is the output folder, so the pages in it are not built", "info");
      }
      return folder.allows(path) && path !== out && !libraries.folders.includes(path);
    },
    onUnreadable(name, cause) {
      if (!singleFile) report("missing-file", atStart(name), `cannot read this folder: ${cause}`);
    },
  });

  const alloy = found
    .filter((file) => endingOf(file) === ".als")
    .map((file): SourceFile => ({ file, syntax: "alloy" }));
  const files = singleFile
    ? [{ file: singleFile, syntax: SYNTAX_BY_ENDING.get(endingOf(singleFile)) ?? "rst" }]
    : found.flatMap((file) => {
        const syntax = settings.pageEndings.get(endingOf(file));
        return syntax ? [{ file, syntax }] : [];
      });
  const others = files.filter(({ syntax }) => syntax === "markdown" || (singleFile && syntax === "alloy"));
  return { pages: namePages(files, alloy, project), modules: [...alloy, ...others] };
}

function namePages(files: SourceFile[], alloy: SourceFile[], { diagnostics }: Project): PageFile[] {
  const written = new Set(files.filter(({ syntax }) => syntax !== "alloy").map(({ file }) => withoutEnding(file)));
  const alloyByStem = new Map(alloy.map(({ file }) => [withoutEnding(file), file]));
  const stems = new Set(files.map(({ file }) => withoutEnding(file)));
  const owners = new Map([...BUILT_IN_PAGES.keys()].map((name) => [name, "alsdoc's own page"]));
  for (const { file } of files) {
    for (const { index, 0: ending } of file.matchAll(/\.(?:html|txt)(?=\/)/g)) {
      owners.set(file.slice(0, index), `the folder ${file.slice(0, index)}${ending}`);
    }
  }
  const pages: PageFile[] = [];
  for (const { file, syntax } of files) {
    const stem = withoutEnding(file);
    if (syntax === "alloy" && written.has(stem)) continue;
    let name = stem;
    const owner = owners.get(stem);
    if (owner) {
      for (name = file; stems.has(name) || owners.has(name); ) name += "_";
      const message = `${stem}.html is taken by ${owner}, so this page is written as ${name}.html`;
      diagnostics.report(
        "duplicate-label",
        { file, line: 1, column: 1 },
        message,
        BUILT_IN_PAGES.has(stem) ? "info" : undefined,
      );
    }
    owners.set(name, file);
    pages.push({ file, syntax, name, sideSource: syntax === "alloy" ? undefined : alloyByStem.get(stem) });
  }
  return pages;
}
