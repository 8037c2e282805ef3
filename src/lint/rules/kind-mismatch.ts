import type { DeclarationKind } from "../../alloy/module.js";
import { KEYWORDS_BY_KIND, parseSignature } from "../../alloy/signature.js";
import { changeSignature, replaceText } from "../edits.js";
import type { BackedEntry } from "../entries.js";
import { defineRule, type Edit } from "../rule.js";
import { whereDeclared } from "../sources.js";

export const kindMismatch = defineRule({
  id: "kind-mismatch",
  summary: "An entry is documented as one kind and declared as another.",
  explanation: "A predicate is a formula and a function is an expression, so one cannot stand where the other does.",
  needsSource: true,
  isFixable: true,
  bad: { "queue.als": "pred isEmpty {}", "queue.rst": ".. als:module:: queue\n\n.. als:function:: isEmpty" },
  good: { "queue.als": "pred isEmpty {}", "queue.rst": ".. als:module:: queue\n\n.. als:predicate:: isEmpty" },
  *check({ entries }) {
    for (const backed of entries) {
      const { entry, place, source, declaration } = backed;
      if (entry.kind === declaration.kind) continue;
      const kinds = `documented as ${withArticle(entry.kind)}, but declared as ${withArticle(declaration.kind)}`;
      const message = `"${declaration.name}" is ${kinds} at ${whereDeclared(source, declaration)}`;
      yield { place, message, edits: mend(backed) };
    }
  },
});

function withArticle(kind: DeclarationKind): string {
  return `${kind === "assertion" ? "an" : "a"} ${kind}`;
}

function mend(backed: BackedEntry): Edit[] | undefined {
  const { entry, declaration, sharers, isFixable } = backed;
  const { directive } = entry;
  const { kind } = declaration;
  if (!directive || !isFixable || sharers.some((other) => other.kind !== kind)) return undefined;
  const domain = directive.text.slice(0, directive.text.lastIndexOf(":") + 1);
  const withKeyword = (written: string) => {
    const { start } = parseSignature(entry.kind, written);
    return start === 0 ? written : `${KEYWORDS_BY_KIND[kind]} ${written.slice(start)}`.trimStart();
  };
  return [replaceText(directive, domain + kind), changeSignature(backed, withKeyword)];
}
