#!/usr/bin/env node
/**
 * Loads the parts of the bundled program, each from V8's code cache, which the package's build makes. Compiling them
 * would take a third of a small run. V8 ignores a cache that another version of it made, and compiles as usual.
 */
import { existsSync, writeFileSync } from "node:fs";
import { sep } from "node:path";
import { pathToFileURL } from "node:url";
import { Script } from "node:vm";
import { borrowBytes } from "../project/borrow-bytes.js";

const programUrl = pathToFileURL(__filename).href;
const loaded = new Map<string, object>();

/** The parts' `require`. They name each other as `./core.js`. */
function load(name: string): unknown {
  if (!name.startsWith("./")) return require(name);
  if (!loaded.has(name)) {
    const exports = {};
    loaded.set(name, exports);
    compile(`${__dirname}${sep}parts${sep}${name.slice("./".length)}`).runInThisContext()(load, exports, programUrl);
  }
  return loaded.get(name);
}

function compile(filename: string): Script {
  const cacheFile = `${filename}.cache`;
  const source = borrowBytes(filename).toString("latin1");
  const script = new Script(source, {
    filename,
    cachedData: existsSync(cacheFile) ? borrowBytes(cacheFile) : undefined,
  });
  // A cache holds the functions that have run, so the build makes it at the end of some typical runs.
  if (process.env.ALSDOC_WRITE_CODE_CACHE) {
    process.on("exit", () => writeFileSync(cacheFile, script.createCachedData()));
  }
  return script;
}

load("./main.js");
