import { pathMatcher } from "../common/glob.js";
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

/** A pattern that starts with `!` takes files out again. */
function matcher(paths: readonly string[]): (file: string) => boolean {
  const taken = paths.filter((path) => !path.startsWith("!")).map(pathMatcher);
  const excepted = paths.filter((path) => path.startsWith("!")).map((path) => pathMatcher(path.slice(1)));
  const takesAll = taken.length === 0 && excepted.length > 0;
  return (file) => (takesAll || taken.some((test) => test(file))) && !excepted.some((test) => test(file));
}
