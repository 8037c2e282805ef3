import { addTo, narrow } from "../common/collections.js";
import type { Declaration, DeclarationKind, ModuleSource, Parameter } from "./module.js";
import { parseSignature } from "./signature.js";
import { sameType } from "./types.js";

const publicByName = new WeakMap<ModuleSource, Map<string, Declaration[]>>();

export function declarationsNamed(source: ModuleSource | undefined, name: string): readonly Declaration[] {
  if (!source) return [];
  let byName = publicByName.get(source);
  if (!byName) {
    byName = new Map();
    for (const each of source.syntax.declarations) if (!each.isPrivate) addTo(byName, each.name, each);
    publicByName.set(source, byName);
  }
  return byName.get(name) ?? [];
}

/** Which of the declarations of one name a written signature documents. */
export function bestDeclaration(
  declarations: readonly Declaration[],
  kind: DeclarationKind,
  signature: string,
  returnType?: string,
): Declaration | undefined {
  if (declarations.length < 2) return declarations[0];
  const written = parseSignature(kind, signature).signature.parameters ?? [];
  const allAgree = (test: (ours: Parameter, theirs: Parameter | undefined) => boolean) => (each: Declaration) =>
    written.every((parameter, index) => test(parameter, each.parameters?.[index]));
  const tests = [
    (each: Declaration) => (each.parameters?.length ?? 0) === written.length,
    allAgree((ours, theirs) => ours.type === undefined || sameType(ours.type, theirs?.type ?? "")),
    allAgree((ours, theirs) => ours.name === theirs?.name),
    (each: Declaration) => each.kind === kind,
    (each: Declaration) => returnType === undefined || sameType(returnType, each.returnType ?? ""),
  ];
  return tests.reduce(narrow, declarations)[0];
}

/** From the name on, with the return type. */
export function fullSignature({ text, returnType }: Declaration): string {
  return returnType === undefined ? text : `${text}: ${returnType}`;
}

export function parameterNames({ parameters }: Declaration): string[] {
  return parameters?.map(({ name }) => name) ?? [];
}
