// Bundles the command. It is CommonJS, which starts faster than a module and can be run from a code cache.
import { writeFileSync } from "node:fs";
import { build } from "esbuild";
import { COMMON } from "./load.mjs";

/** Large, and needed by few runs, so each gets a file of its own. The source uses only their default exports. */
const APART = /^(?:remark-parse|remark-gfm|gray-matter|js-yaml|highlight\.js\/lib\/languages\/.*)$/;

const SCRIPT = {
  ...COMMON,
  format: "cjs",
  // Some packages point `main` at a build that loads its parts in a way that cannot be bundled.
  mainFields: ["module", "main"],
  // A smaller program loads faster. Build with ALSDOC_DEBUG=1 to keep the names for profiles and stack traces.
  minify: !process.env.ALSDOC_DEBUG,
  lineLimit: 200,
  legalComments: "none",
  metafile: true,
};

/** Commander loads `child_process`, and with it much of Node, for subcommands in files of their own. We have none. */
const NO_SUBCOMMANDS = {
  name: "no-subcommands",
  setup(bundler) {
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      /node_modules.commander/.test(importer) ? { path, namespace: "unused" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "unused" }, () => ({ contents: "" }));
  },
};

const fileOf = (name) => `packages/${name.replace(/.*\//, "grammar-")}.cjs`;

/** Gives the files that went into it. */
export async function bundleProgram(outdir) {
  await build({ ...COMMON, format: "cjs", entryPoints: ["src/cli/launcher.ts"], outfile: `${outdir}/cli.cjs` });

  const apart = new Set();
  const setApart = ({ path, importer }) => {
    if (importer.includes("node_modules")) return undefined;
    apart.add(path);
    return { path: `./${fileOf(path)}`, external: true };
  };
  const program = await build({
    ...SCRIPT,
    entryPoints: ["src/cli/main.ts"],
    write: false,
    external: ["temml"],
    plugins: [{ name: "apart", setup: (bundler) => bundler.onResolve({ filter: APART }, setApart) }, NO_SUBCOMMANDS],
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "programUrl" },
    banner: { js: '(function (require, programUrl) { "use strict";' },
    footer: { js: "})" },
  });
  // Pure ASCII loads without decoding. esbuild leaves other characters in regular expressions.
  const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  writeFileSync(`${outdir}/program.js`, program.outputFiles[0].text.replace(/[\u0080-\uffff]/g, escaped));

  const packages = [...apart].map((name) => {
    const contents = `import main from "${name}"; module.exports = main;`;
    return build({ ...SCRIPT, stdin: { contents, resolveDir: "." }, outfile: `${outdir}/${fileOf(name)}` });
  });
  return [program, ...(await Promise.all(packages))].flatMap(({ metafile }) => Object.keys(metafile.inputs));
}
