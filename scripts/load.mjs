import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";

/** Imports a TypeScript file of this project. The bundle lies two folders deep, as the program expects. */
export async function load(file) {
  mkdirSync("dist", { recursive: true });
  const folder = mkdtempSync(join("dist", ".load-"));
  try {
    const outfile = resolve(folder, "module.mjs");
    await build({
      entryPoints: [file],
      outfile,
      bundle: true,
      format: "esm",
      platform: "node",
      packages: "external",
      loader: { ".java": "text" },
    });
    return await import(pathToFileURL(outfile));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
