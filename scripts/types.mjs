import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

/** Writes the declarations that the public API needs, and no others. `npm run check` does the checking. */
export function writeTypes(outdir) {
  const all = mkdtempSync(join(tmpdir(), "alsdoc-types-"));
  try {
    const flags = ["--noEmit", "false", "--noCheck", "--declaration", "--emitDeclarationOnly", "--outDir", all];
    execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", ...flags], { stdio: "inherit" });
    const needed = new Set(["index.d.ts"]);
    for (const file of needed) {
      cpSync(join(all, file), join(outdir, file));
      for (const [, path] of readFileSync(join(all, file), "utf8").matchAll(/"(\.\.?\/[^"]*)\.js"/g)) {
        needed.add(join(dirname(file), `${path}.d.ts`));
      }
    }
  } finally {
    rmSync(all, { recursive: true });
  }
}
