import type { Diagnostic } from "../diagnostic.js";
import type { RuleId } from "../rule-ids.js";

export interface ReporterContext {
  /** The file's name as the user should see it. */
  pathOf(file: string): string;
  /** Decoded, with `\n` line ends. */
  textOf(file: string): string | undefined;
  color: boolean;
  /** What each rule is about, for the formats that carry that. */
  rules?: readonly { id: RuleId; summary: string; explanation: string }[];
}

/** Gives all the text to print, which is empty or ends a line. */
export type Reporter = (diagnostics: readonly Diagnostic[], context: ReporterContext) => string;
