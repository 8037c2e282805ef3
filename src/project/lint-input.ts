import type { ModuleFinder } from "../alloy/module.js";
import type { Site } from "../link/site.js";
import type { LintInput } from "../lint/index.js";
import type { LintOptions } from "./options.js";
import type { Project } from "./project.js";

/** What the lint stage needs to know of a project, its settings and this run. */
export function lintInput(
  { project, site, finder }: { project: Project; site: Site; finder: ModuleFinder },
  options: LintOptions & { coverage?: boolean },
): LintInput {
  const { libraries, settings } = project;
  return {
    site,
    finder,
    hasLibrary: libraries.jar !== undefined || libraries.folders.length > 0,
    report: project.diagnostics.report,
    wantsCoverage: options.coverage === true,
    minimumCoverage: settings.minimumCoverage,
    examples: options.runExamples
      ? {
          jar: libraries.jar,
          timeoutSeconds: settings.exampleTimeout,
          onProgress: (done, total) => project.progress("running examples", done, total),
        }
      : undefined,
  };
}
