import type { Place } from "../tree/span.js";
import type { RuleId, Severity } from "./rule-ids.js";

export interface Diagnostic extends Place {
  rule: RuleId;
  severity: Severity;
  /** What was found, then what was expected. Lower case first, no full stop. */
  message: string;
}

/** A warning or an error, as against a remark. */
export function isFault({ severity }: Diagnostic): boolean {
  return severity !== "info";
}

/** How every stage raises a problem. Pass `info` for a remark that must not fail a run whatever the rule. */
export type Report = (rule: RuleId, place: Place, message: string, severity?: "info") => void;

/** A wrong call, bad settings or a missing tool: nothing can be done, and the exit status is 2. */
export class UsageError extends Error {}
