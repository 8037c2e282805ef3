import type { AnalysisResult } from "../../alloy/analyzer/model.js";
import { oneLine } from "../../common/text.js";

/** The Analyzer ran out of time or memory, which says nothing of the model and may go otherwise next time. */
export function isInconclusive(result: AnalysisResult): boolean {
  if (result.status !== "error") return result.status === "timeout";
  return result.kind === "other" && /memory|overflow/i.test(result.message);
}

/** A sentence from the parser or the Analyzer, in the form of our messages: one line, lower case first. */
export function asClause(sentence: string): string {
  return oneLine(sentence)
    .replace(/^[A-Z](?=[a-z ])/, (letter) => letter.toLowerCase())
    .replace(/\.$/, "");
}
