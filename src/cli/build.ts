import { join } from "node:path";
import { isFault } from "../diagnostics/diagnostic.js";
import { pretty } from "../diagnostics/reporters/pretty.js";
import type { BuildOptions } from "../project/options.js";
import { buildProject } from "../project/pipeline.js";
import type { FormatName } from "../write/formats.js";
import { print, wantsColor } from "./print.js";
import { count, countProblems, reporterContext, withProgress } from "./terminal.js";

interface BuildFlags extends BuildOptions {
  format?: FormatName[];
  strict?: boolean;
}

export async function runBuild(source: string | undefined, flags: BuildFlags): Promise<number> {
  const options = { ...flags, source, formats: flags.format };
  const { project, site, pages, unreadable, diagnostics } = await withProgress((progress) =>
    buildProject(options, progress),
  );
  print("stderr", pretty(diagnostics, reporterContext(project, wantsColor("stderr"))));

  const out = flags.out ?? "dist";
  const { formats } = project.settings;
  const skipped = unreadable > 0 ? `, ${count(unreadable, "file")} not read` : "";
  const where = formats.includes("html") ? `Open ${join(out, "html", `${site.root.name}.html`)}` : `See ${out}`;
  const seconds = process.uptime().toFixed(2);
  print(
    "stdout",
    `Built ${count(pages, "page")} as ${formats.join(", ")} in ${seconds} s: ${countProblems(diagnostics)}${skipped}. ${where}\n`,
  );
  return unreadable > 0 || (flags.strict && diagnostics.some(isFault)) ? 1 : 0;
}
