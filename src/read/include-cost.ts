import type { SourceLine } from "./markup.js";

/** Even an empty file takes time to find, so includes of small files must add up too. */
const COST_OF_FINDING = 500;

/** What including these lines counts towards a page's `includeGrowth` limit. */
export function includeCost(lines: readonly SourceLine[]): number {
  return lines.reduce((sum, { text }) => sum + text.length + 1, COST_OF_FINDING);
}
