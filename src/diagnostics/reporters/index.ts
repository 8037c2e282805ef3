import { github } from "./github.js";
import { json } from "./json.js";
import { pretty } from "./pretty.js";
import type { Reporter } from "./reporter.js";
import { sarif } from "./sarif.js";

export type { ReporterContext } from "./reporter.js";

export const REPORTERS = { pretty, json, github, sarif } satisfies Record<string, Reporter>;

export type ReporterName = keyof typeof REPORTERS;
