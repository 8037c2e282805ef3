import { fullSignature } from "../../alloy/declarations.js";
import type { Declaration, DeclarationKind, ModuleSource } from "../../alloy/module.js";
import type { Entry, SignatureLine } from "../../tree/nodes.js";
import type { ReadContext } from "../context.js";
import { readComment } from "./comment.js";
import { spanIn } from "./spans.js";

/** In the order of a page. Fields stand inside their signatures. */
export const HEADING_BY_KIND: ReadonlyMap<DeclarationKind, string> = new Map([
  ["sig", "Signatures"],
  ["function", "Functions"],
  ["predicate", "Predicates"],
  ["macro", "Macros"],
  ["fact", "Facts"],
  ["assertion", "Assertions"],
]);

/** The names in `sig A, B {}` share a comment. Past this many it is not repeated, to keep the page in proportion. */
const MAX_SHARERS = 20;

export function ownerOf(field: Declaration): string {
  return field.name.slice(0, field.name.lastIndexOf("."));
}

export function publicDeclarations({ syntax: { declarations } }: ModuleSource): Declaration[] {
  const hidden = new Set(
    declarations.filter(({ kind, isPrivate }) => kind === "sig" && isPrivate).map(({ name }) => name),
  );
  return declarations.filter((each) => !each.isPrivate && !(each.kind === "field" && hidden.has(ownerOf(each))));
}

/** In source order. A field is nested in its signature's entry, if that is among them or in `sigs`. */
export function entriesFor(
  declarations: readonly Declaration[],
  source: ModuleSource,
  context: ReadContext,
  sigs = new Map<string, Entry>(),
): Entry[] {
  const sharers = new Map<number, number>();
  return declarations.flatMap((declaration) => {
    const { kind, name, range, comment } = declaration;
    const entry: Entry = { type: "entry", kind, children: [], position: spanIn(source, range) };
    const count = comment ? (sharers.get(comment.start) ?? 0) + 1 : 0;
    if (comment) sharers.set(comment.start, count);
    const description = count > MAX_SHARERS ? [] : readComment(source, comment, context, entry);
    entry.children = [signatureOf(declaration, source), ...description];
    if (kind === "sig") sigs.set(name, entry);
    const owner = kind === "field" ? sigs.get(ownerOf(declaration)) : undefined;
    owner?.children.push(entry);
    return owner ? [] : entry;
  });
}

const NO_PARAMETERS: readonly string[] = [];

function signatureOf(declaration: Declaration, source: ModuleSource): SignatureLine {
  const { keyword, name, nameEnd, returnType } = declaration;
  return {
    type: "signature",
    value: fullSignature(declaration),
    keyword,
    name,
    nameEnd,
    parameters: declaration.parameters?.map((parameter) => parameter.name) ?? NO_PARAMETERS,
    returnType,
    declaration,
    position: spanIn(source, declaration.nameRange),
  };
}
