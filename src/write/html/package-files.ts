/** Files for the browser that come from our dependencies, so that no copy of them is kept here. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type { OutputFile } from "../format.js";

/** Fills the gaps in browsers' MathML. */
export const MATH_STYLES = "_math/Temml-Local.css";

export function mathFiles(): OutputFile[] {
  return ["Temml-Local.css", "Temml.woff2"].map((name) => ({
    path: `_math/${name}`,
    content: readNear("temml", name),
  }));
}

export function minisearchScript(): string {
  const source = readNear("minisearch", "../umd/index.js").toString();
  const licence = readNear("minisearch", "../../LICENSE.txt");
  return `/*! MiniSearch\n${licence}*/\n${source.replace("//# sourceMappingURL=index.js.map", "")}`;
}

/** Packages do not export such files, so `path` starts from the folder of the package's main file. */
function readNear(packageName: string, path: string): Buffer {
  return readFileSync(join(createRequire(import.meta.url).resolve(packageName), "..", path));
}
