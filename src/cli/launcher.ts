#!/usr/bin/env node
/**
 * Loads the parts of the bundled program, each from V8's code cache, which the package's build makes. Compiling them
 * would take a third of a small run. V8 ignores a cache that another version of it made, and compiles as usual.
 */
import { closeSync, existsSync, openSync, readSync, writeFileSync } from "node:fs";
import { sep } from "node:path";
import { pathToFileURL } from "node:url";
import { Script } from "node:vm";

const programUrl = pathToFileURL(__filename).href;
const loaded = new Map<string, object>();
/** Four times the largest file. */
const buffer = Buffer.allocUnsafe(2 ** 22);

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
  const source = read(filename).toString("latin1");
  const script = new Script(source, { filename, cachedData: existsSync(cacheFile) ? read(cacheFile) : undefined });
  // A cache holds the functions that have run, so the build makes it at the end of some typical runs.
  if (process.env.ALSDOC_WRITE_CODE_CACHE) {
    process.on("exit", () => writeFileSync(cacheFile, script.createCachedData()));
  }
  return script;
}

/** Good until the next call, as fresh memory costs more than reading. */
function read(file: string): Buffer {
  const descriptor = openSync(file, "r");
  let size = 0;
  for (let count = 1; count > 0; size += count) count = readSync(descriptor, buffer, size, buffer.length - size, null);
  closeSync(descriptor);
  return buffer.subarray(0, size);
}

load("./main.js");
