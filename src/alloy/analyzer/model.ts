export interface Model {
  text: string;
  /** The text of each module that it opens, directly or not, by the path after `open`. The jar's own are left out. */
  modules: ReadonlyMap<string, string>;
  /** False to check syntax and types only. The result then lists no commands. */
  solve?: boolean;
}

export interface CommandResult {
  kind: "run" | "check";
  label: string;
  /** Counted from 1. Undefined for the default command. */
  line: number | undefined;
  /** An instance for `run`, a counterexample for `check`. */
  found: boolean;
  /** The Analyzer runs this command when a model has none. */
  isDefault: boolean;
}

export interface AnalysisError {
  status: "error";
  /** `other` is a failure to solve, such as running out of memory. */
  kind: "syntax" | "type" | "other";
  /** The path of the opened module that has the error. Undefined for the model itself. */
  module: string | undefined;
  /** Counted from 1. Undefined when the Analyzer gives no place. */
  line: number | undefined;
  column: number | undefined;
  message: string;
}

export type AnalysisResult = { status: "ok"; commands: CommandResult[] } | AnalysisError | { status: "timeout" };

/** Java or the jar cannot be used. The message says what to install. */
export class AnalyzerUnavailable extends Error {
  override name = "AnalyzerUnavailable";
}
