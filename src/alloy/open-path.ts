import type { ModuleSource } from "./module.js";

/** What follows `open` in a model that uses this module. */
export function openPath({ isLocal, path, name }: ModuleSource): string {
  return isLocal && path.endsWith(`/${name}`) && name.includes("/") ? name : path;
}
