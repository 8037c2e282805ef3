import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";

export const COMMON = {
  bundle: true,
  format: "esm",
  platform: "node",
  target: "node20",
  loader: { ".java": "text" },
  logLevel: "warning",
};

/** Imports a TypeScript file of this project. The bundle lies two folders deep, as the program expects. */
export async function load(file) {
  mkdirSync("dist", { recursive: true });
  const folder = mkdtempSync(join("dist", ".load-"));
  try {
    const outfile = resolve(folder, "module.mjs");
    await build({ ...COMMON, entryPoints: [file], outfile, packages: "external" });
    return await import(pathToFileURL(outfile));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
