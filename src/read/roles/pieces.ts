import { LIMITS, LimitExceeded } from "../../diagnostics/limits.js";
import type { Place } from "../../tree/span.js";
import type { Markup } from "../markup.js";

/** Call before cutting a text at each `separator`, as every piece takes far more room than its characters. */
export function countPieces(text: string, separator: string, place: Place, { state }: Markup): void {
  let count = (state.pieces ?? 0) + 1;
  for (let at = text.indexOf(separator); at >= 0; at = text.indexOf(separator, at + 1)) count++;
  state.pieces = count;
  if (count > LIMITS.listedPieces) {
    throw new LimitExceeded(
      place,
      `CSV cells, index terms and {parts} number over ${LIMITS.listedPieces}; expected fewer`,
    );
  }
}
