// Bundles the command and the API into dist/lib. Code behind a dynamic import becomes a chunk of its own.
import { rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { licencesOf } from "./licences.mjs";
import { load } from "./load.mjs";
import { writeTypes } from "./types.mjs";

const outdir = process.argv[2] ?? "dist/lib";
rmSync(outdir, { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: { cli: "src/cli/main.ts", index: "src/index.ts" },
  outdir,
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  external: ["temml"],
  loader: { ".java": "text" },
  banner: {
    js: 'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);',
  },
  metafile: true,
  // Some packages point `main` at a build that loads its parts in a way that cannot be bundled.
  mainFields: ["module", "main"],
  logLevel: "warning",
});
writeFileSync(`${outdir}/LICENSES.txt`, licencesOf(Object.keys(metafile.inputs)));
writeTypes(`${outdir}/types`);

// What `alsdoc show` prints for the bundled reference.
delete process.env.ALLOY_JAR;
const { projectCards } = await load("src/cli/show/project-cards.ts");
writeFileSync(`${outdir}/reference.json`, JSON.stringify(await projectCards("content")));
