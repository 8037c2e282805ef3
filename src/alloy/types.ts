import type { Parameter } from "./module.js";
import { namesInExpression } from "./parser.js";
import { type NormalType, normalType } from "./syntax/normal-type.js";

/** The sizes that each multiplicity allows, as bits: none, one, several. */
const SIZES = new Map([
  ["one", 0b010],
  ["lone", 0b011],
  ["some", 0b110],
  ["set", 0b111],
]);

/** Whether two types differ only in how they are written: spacing, brackets, a default multiplicity, `this/`. */
export function sameType(a: string, b: string): boolean {
  if (a === b) return true;
  const [left, right] = [normalType(a), normalType(b)];
  return (
    left.core === right.core &&
    left.multiplicity === right.multiplicity &&
    left.isDisjoint === right.isDisjoint &&
    !namesOtherModule(left, right)
  );
}

/** `Time` may be `a/Time`, but `b/Time` is not. */
function namesOtherModule(left: NormalType, right: NormalType): boolean {
  return [...left.modules].some(([name, module]) => (right.modules.get(name) ?? module) !== module);
}

/** Whether a type mentions a parameter, as `set (r.univ)` mentions `r`. */
function dependsOnParameter(type: string, parameters: readonly Parameter[]): boolean {
  const names = new Set(parameters.map(({ name }) => name));
  return (
    namesInExpression(type).some(({ name }) => names.has(name)) || (names.has("this") && /\bthis\b(?!\/)/.test(type))
  );
}

/**
 * Whether `documented` is true of a declaration with this type and these parameters. A type that depends on a
 * parameter may be given more loosely, as `set univ` for `set (r.univ)`, if it keeps the arity and promises no more.
 */
export function fitsDeclaredType(documented: string, declared: string, parameters: readonly Parameter[]): boolean {
  if (sameType(documented, declared)) return true;
  if (!dependsOnParameter(declared, parameters)) return false;
  const arities = new Map<string, number | undefined>();
  for (const { name, type } of parameters) arities.set(name, type ? normalType(type, arities).arity : undefined);
  const [loose, exact] = [normalType(documented, arities), normalType(declared, arities)];
  if (!loose.isValid) return false;
  if (loose.arity !== undefined && exact.arity !== undefined && loose.arity !== exact.arity) return false;
  // `univ.r` is no looser than `r.univ`: it is another set.
  if (loose.core !== exact.core && loose.names.sort().join() === exact.names.sort().join()) return false;
  const allowed = SIZES.get(loose.multiplicity) ?? 0;
  return exact.arity === undefined || ((SIZES.get(exact.multiplicity) ?? 0) & ~allowed) === 0;
}
