import type { Parameter, Signature } from "../../alloy/module.js";
import { fitsDeclaredType } from "../../alloy/types.js";

/** The first way in which the documented parameters are untrue, as the end of "NAME is documented with …". */
export function parameterMismatch(documented: Signature, declaration: Signature): string | undefined {
  const written = documented.parameters ?? [];
  const declared = declaration.parameters ?? [];
  if (written.length !== declared.length) return `${count(written)}, but has ${declared.length || "none"}`;
  for (const [index, { name, type }] of written.entries()) {
    const real = declared[index];
    if (!real) break;
    if (!sameName(name, real.name)) return `the parameter "${name}" where it has "${real.name}"`;
    if (!typeFits(type, real, declared)) return `"${name}: ${type}" where it has "${real.name}: ${real.type}"`;
  }
  return undefined;
}

/** `Book.add[n]` and `add[b: Book, n]` are called in the same ways, and a receiver has no name of its own. */
export function sameName(documented: string, declared: string): boolean {
  return documented === declared || documented === "this" || declared === "this";
}

/** Documentation may leave a type out, and may give one to a macro's parameter, which has none. */
export function typeFits(type: string | undefined, parameter: Parameter, all: readonly Parameter[]): boolean {
  return type === undefined || parameter.type === undefined || fitsDeclaredType(type, parameter.type, all);
}

function count({ length }: readonly Parameter[]): string {
  return length === 1 ? "1 parameter" : `${length || "no"} parameters`;
}
