import type { ModuleSource } from "../../alloy/module.js";
import type { ModuleMarker } from "../../tree/nodes.js";
import { spanIn } from "./spans.js";

/** Declares the module on the page that its own file makes. */
export function markerFor(source: ModuleSource): ModuleMarker {
  const position = spanIn(source, source.syntax.header ?? { start: 0, end: 0 });
  return { type: "moduleMarker", name: source.name, form: "declared", source, position };
}
