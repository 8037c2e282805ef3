// Builds the package into dist/lib: the command as one bundle with its code cache, and the API with its types.
import { rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { warmCodeCache } from "./code-cache.mjs";
import { licencesOf } from "./licences.mjs";
import { COMMON, load } from "./load.mjs";
import { writeTypes } from "./types.mjs";

const outdir = process.argv[2] ?? "dist/lib";
rmSync(outdir, { recursive: true, force: true });
delete process.env.ALLOY_JAR;

await build({ ...COMMON, entryPoints: ["src/index.ts"], outdir, packages: "external", splitting: true });
writeTypes(`${outdir}/types`);

// CommonJS starts faster than a module, and only a script can be run from a code cache.
await build({ ...COMMON, format: "cjs", entryPoints: ["src/cli/launcher.ts"], outfile: `${outdir}/cli.cjs` });
const { metafile, outputFiles } = await build({
  ...COMMON,
  format: "cjs",
  entryPoints: ["src/cli/main.ts"],
  write: false,
  minifyWhitespace: true,
  lineLimit: 200,
  external: ["temml"],
  supported: { "dynamic-import": false },
  define: { "import.meta.url": "programUrl" },
  banner: { js: '"use strict"; const programUrl = require("node:url").pathToFileURL(__filename).href;' },
  // Some packages point `main` at a build that loads its parts in a way that cannot be bundled.
  mainFields: ["module", "main"],
  legalComments: "none",
  metafile: true,
});
// Pure ASCII loads without decoding. esbuild leaves other characters in regular expressions.
const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
writeFileSync(`${outdir}/program.cjs`, outputFiles[0].text.replace(/[\u0080-\uffff]/g, escaped));
writeFileSync(`${outdir}/LICENSES.txt`, licencesOf(Object.keys(metafile.inputs)));

// What `alsdoc show` prints for the bundled reference.
const { projectCards } = await load("src/cli/show/project-cards.ts");
writeFileSync(`${outdir}/reference.json`, JSON.stringify(await projectCards("content")));

warmCodeCache(`${outdir}/cli.cjs`);
