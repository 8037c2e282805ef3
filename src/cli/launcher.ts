#!/usr/bin/env node
/**
 * Loads the parts of the bundled program, each from V8's code cache, which the package's build makes. Compiling them
 * would take a third of a small run. V8 ignores a cache that another version of it made, and compiles as usual.
 */
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Script } from "node:vm";

const programUrl = pathToFileURL(__filename).href;
const loaded = new Map<string, object>();

/** The parts' `require`. They name each other as `./core.js`. */
function load(name: string): unknown {
  if (!name.startsWith("./")) return require(name);
  if (!loaded.has(name)) {
    const exports = {};
    loaded.set(name, exports);
    compile(join(__dirname, "parts", name)).runInThisContext()(load, exports, programUrl);
    // The bundler exports getters, which would double the cost of each call between parts.
    loaded.set(name, { ...exports });
  }
  return loaded.get(name);
}

function compile(filename: string): Script {
  const cacheFile = `${filename}.cache`;
  const cachedData = existsSync(cacheFile) ? readFileSync(cacheFile) : undefined;
  const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData });
  // A cache holds the functions that have run, so the build makes it at the end of some typical runs.
  if (process.env.ALSDOC_WRITE_CODE_CACHE) {
    process.on("exit", () => writeFileSync(cacheFile, script.createCachedData()));
  }
  return script;
}

load("./main.js");
