import picomatch from "picomatch";
import { DEFAULT_SEVERITY, type RuleId, type Severity } from "./rule-ids.js";

type Level = Severity | "off";
type RuleLevels = ReadonlyMap<RuleId, Level>;

/** The `rules` and `overrides` settings. */
export interface Levels {
  rules: RuleLevels;
  overrides: readonly { paths: readonly string[]; rules: RuleLevels }[];
}

/** The last override that matches the file and names the rule wins, then `rules`, then the default. */
export function levelFinder({ rules, overrides }: Levels): (rule: RuleId, file: string) => Level {
  const scopes = overrides.map((override) => ({ levels: override.rules, matches: matcher(override.paths) }));
  return (rule, file) =>
    scopes.findLast(({ levels, matches }) => levels.has(rule) && matches(file))?.levels.get(rule) ??
    rules.get(rule) ??
    DEFAULT_SEVERITY[rule];
}

/** A folder's name stands for all that is in it, and a pattern that starts with `!` takes files out again. */
function matcher(paths: readonly string[]): (file: string) => boolean {
  const expand = (path: string) => (path === "" ? [] : [path, `${path.replace(/\/$/, "")}/**`]);
  const taken = paths.filter((path) => !path.startsWith("!")).flatMap(expand);
  const ignore = paths.filter((path) => path.startsWith("!")).flatMap((path) => expand(path.slice(1)));
  return picomatch(taken.length === 0 && ignore.length > 0 ? "**" : taken, { dot: true, ignore });
}
