import { accessSync, constants, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type AnalysisResult, AnalyzerUnavailable, analyze, type Model } from "../../alloy/analyzer/analyzer.js";
import runnerSource from "../../alloy/analyzer/Runner.java?raw";
import type { ModuleFinder } from "../../alloy/module.js";
import { addTo } from "../../common/collections.js";
import { UsageError } from "../../diagnostics/diagnostic.js";
import { isInJar } from "../sources.js";
import { digest, ResultCache } from "./cache.js";
import { type Example, isWellFormed } from "./example.js";
import { isInconclusive } from "./outcome.js";

export interface RunOptions {
  jar: string | undefined;
  timeoutSeconds: number;
  onProgress?: ((done: number, total: number) => void) | undefined;
}

const NO_JAR =
  "--run-examples needs the Alloy jar. Download Alloy 6.2 from https://alloytools.org/download.html, and name the " +
  'jar with --alloy, the "alloy" setting or ALLOY_JAR';
const NO_JAVA = "--run-examples needs Java, and there is no `java` on the PATH. Install Java 17 or later";

/** Gives each well-formed example its `result`, from the cache or else from the Analyzer. */
export async function runExamples(
  examples: readonly Example[],
  finder: ModuleFinder,
  options: RunOptions,
): Promise<void> {
  const { jar, timeoutSeconds, onProgress } = options;
  // Checked even if every result is known, so that a run does not pass on one machine for its cache alone.
  if (jar === undefined) throw new UsageError(NO_JAR);
  if (!hasJava()) throw new UsageError(NO_JAVA);

  const cache = new ResultCache(digest(readFileSync(jar)) + digest(runnerSource));
  const models = new Map<string, Model>();
  const waiting = new Map<string, Example[]>();
  for (const example of examples.filter(isWellFormed)) {
    const model = modelOf(example, finder);
    const key = cache.keyOf(model);
    example.result = cache.read(key);
    if (example.result) continue;
    models.set(key, model);
    addTo(waiting, key, example);
  }
  if (models.size === 0) return;

  const keys = [...models.keys()];
  const onResult = (index: number, result: AnalysisResult) => {
    const key = keys[index] ?? "";
    for (const example of waiting.get(key) ?? []) example.result = result;
    if (!isInconclusive(result)) cache.write(key, result);
    onProgress?.(index + 1, keys.length);
  };
  onProgress?.(0, keys.length);
  try {
    await analyze([...models.values()], { jar, timeoutSeconds, onResult });
  } catch (error) {
    throw error instanceof AnalyzerUnavailable ? new UsageError(error.message, { cause: error }) : error;
  }
}

/** The example with every module that it opens, directly or not, apart from those that the jar has. */
function modelOf({ text, expect, opened }: Example, finder: ModuleFinder): Model {
  const direct = [...opened].map(([{ path }, source]) => ({ path, source }));
  const indirect: typeof direct = [];
  const reached = new Set(opened.values());
  // A set's iterator also visits what is added on the way.
  for (const opener of reached) {
    for (const { path } of isInJar(opener) ? [] : opener.syntax.opens) {
      const source = finder.open(path, opener);
      if (!source) continue;
      indirect.push({ path, source });
      reached.add(source);
    }
  }
  // The Analyzer looks beside the opener first, so with each file in its own place one `open` path can mean two.
  const inPlace = indirect.map(({ source }) => ({ path: source.path, source }));
  const modules = new Map<string, string>();
  for (const { path, source } of [...direct, ...inPlace, ...indirect]) {
    if (!isInJar(source) && !modules.has(path)) modules.set(path, source.text);
  }
  return { text, modules, solve: expect !== undefined };
}

function hasJava(): boolean {
  const name = process.platform === "win32" ? "java.exe" : "java";
  return (process.env.PATH ?? "").split(delimiter).some((folder) => {
    try {
      accessSync(join(folder, name), constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}
