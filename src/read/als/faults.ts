import type { ModuleSource } from "../../alloy/module.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import { spanIn } from "./spans.js";

export function reportFaults(source: ModuleSource, report: Report): void {
  for (const { offset, message } of source.syntax.faults) {
    report("alloy-syntax", spanIn(source, { start: offset, end: offset }), message);
  }
}
