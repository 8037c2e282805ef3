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
    for (const each of source.syntax.declarations) {
      if (each.isPrivate) continue;
      addTo(byName, each.name, each);
      if (each.kind === "field") addTo(byName, each.name.slice(each.name.indexOf(".")), each);
    }
    publicByName.set(source, byName);
  }
  return byName.get(name) ?? [];
}

/** The fields of this name, whatever their sigs. */
export function fieldsNamed(source: ModuleSource | undefined, name: string): readonly Declaration[] {
  return declarationsNamed(source, `.${name}`);
}

/** Which of the declarations of one name a written signature documents. */
export function bestDeclaration(
  declarations: readonly Declaration[],
  kind: DeclarationKind,
  signature: string,
  returnType?: string,
): Declaration | undefined {
  if (declarations.length < 2) return declarations[0];
  const { text, parameters: written = [] } = parseSignature(kind, signature).signature;
  const allAgree = (test: (ours: Parameter, theirs: Parameter | undefined) => boolean) => (each: Declaration) =>
    written.every((parameter, index) => test(parameter, each.parameters?.[index]));
  const tests = [
    (each: Declaration) => (each.parameters?.length ?? 0) === written.length,
    allAgree((ours, theirs) => ours.type === undefined || sameType(ours.type, theirs?.type ?? "")),
    allAgree((ours, theirs) => ours.name === theirs?.name),
    (each: Declaration) => each.kind === kind,
    (each: Declaration) => returnType === undefined || sameType(returnType, each.returnType ?? ""),
  ];
  return tests.reduce(
    narrow,
    narrow(declarations, (each) => each.text === text && each.kind === kind),
  )[0];
}

/** From the name on, with the return type. */
export function fullSignature({ text, returnType }: Declaration): string {
  return returnType === undefined ? text : `${text}: ${returnType}`;
}

export function parameterNames({ parameters }: Declaration): string[] {
  return parameters?.map(({ name }) => name) ?? [];
}
