import { lastSegment } from "../common/paths.js";
import type { SitePage } from "./site.js";

/** Under its folder's heading, a model goes by its file name: several may declare the same module name. */
export function labelInGroup({ name, title, group, origin }: SitePage): string {
  return origin === "alloy" && group ? lastSegment(name) : title;
}
