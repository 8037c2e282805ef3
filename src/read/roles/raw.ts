import type { Place } from "../../tree/span.js";
import type { Markup } from "../markup.js";

/** What to do with raw output for these formats. Whatever is not passed through is reported. */
export function rawTreatment(formats: string, place: Place, markup: Markup): "pass" | "escape" | "omit" {
  if (!formats.toLowerCase().split(/\s+/).includes("html")) {
    markup.report("unsafe-content", place, `raw ${formats} is left out; only raw html can be shown`, "info");
    return "omit";
  }
  if (markup.options.rawHtml) return "pass";
  markup.report("unsafe-content", place, `raw HTML is shown as text; set "rawHtml" to let it through`);
  return "escape";
}
