import type { ModuleSource } from "../../alloy/module.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import { spanIn } from "./spans.js";

export function reportFaults(source: ModuleSource, report: Report): void {
  for (const { offset, message, isLimit } of source.syntax.faults) {
    report(isLimit ? "limit-exceeded" : "alloy-syntax", spanIn(source, { start: offset, end: offset }), message);
  }
}
