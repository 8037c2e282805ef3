#!/usr/bin/env node
/**
 * Starts the bundled program from V8's code cache, which the package's build makes. Compiling it would take a third of
 * a small run. V8 ignores a cache that another version of it made, and compiles as usual.
 */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

const filename = join(__dirname, "program.cjs");
const cacheFile = join(__dirname, "program.cache");

function readCache(): Buffer | undefined {
  try {
    return readFileSync(cacheFile);
  } catch {
    return undefined;
  }
}

const script = new Script(`(function (require, __filename) {${readFileSync(filename, "latin1")}\n})`, {
  filename,
  cachedData: readCache(),
});
// A cache holds the functions that have run, so the build makes it at the end of some typical runs.
if (process.env.ALSDOC_WRITE_CODE_CACHE) process.on("exit", () => writeFileSync(cacheFile, script.createCachedData()));
script.runInThisContext()(require, filename);
