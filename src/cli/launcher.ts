#!/usr/bin/env node
/**
 * Starts the bundled program from V8's code cache, which the package's build makes. Compiling it would take a third of
 * a small run. V8 ignores a cache that another version of it made, and compiles as usual.
 */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Script } from "node:vm";

const filename = join(__dirname, "program.js");
// Loading a cache takes time too, so each command's holds only what that command runs.
const command = ["build", "lint"].find((name) => name === process.argv[2]) ?? "show";
const cacheFile = join(__dirname, `${command}.cache`);

function readCache(): Buffer | undefined {
  try {
    return readFileSync(cacheFile);
  } catch {
    return undefined;
  }
}

const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData: readCache() });
// A cache holds the functions that have run, so the build makes it at the end of some typical runs.
if (process.env.ALSDOC_WRITE_CODE_CACHE) process.on("exit", () => writeFileSync(cacheFile, script.createCachedData()));
script.runInThisContext()(require, pathToFileURL(filename).href);
