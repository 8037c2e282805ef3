import type { AnalysisError, CommandResult } from "../../alloy/analyzer/model.js";
import { type Example, isWellFormed, placeAt, placeIn } from "../examples/example.js";
import { asClause, isInconclusive } from "../examples/outcome.js";
import { defineRule, type Finding } from "../rule.js";

const CLAIMS = {
  instance: { command: "run", found: true },
  "no-instance": { command: "run", found: false },
  counterexample: { command: "check", found: true },
  "no-counterexample": { command: "check", found: false },
} as const;

const MODEL = "\n\n   open util/ordering[Step]\n   sig Step {}\n   run { #Step = 2 } for 3";

export const exampleFailed = defineRule({
  id: "example-failed",
  summary: "An example has a type error, or does not find what its `:expect:` says.",
  explanation:
    "Under `--run-examples`, the Alloy Analyzer checks the types of every example, and runs the commands of " +
    "those that have `:expect:`. An example that passes the time limit is reported too. An expectation with no " +
    "command, or with the wrong kind of command, is reported even without Java.",
  needsAnalyzer: true,
  bad: { "index.rst": `.. code:: alloy\n   :expect: instance${MODEL}` },
  good: { "index.rst": `.. code:: alloy\n   :expect: no-instance${MODEL}` },
  *check({ examples }) {
    for (const example of examples.filter(isWellFormed)) {
      const { expect, result, place } = example;
      yield* checkCommands(example);
      if (!result) continue;
      if (result.status === "timeout") {
        yield { place, message: 'this example ran past the time limit; narrow its scope, or raise "exampleTimeout"' };
      } else if (result.status === "error") {
        if (expect !== "error" || isInconclusive(result)) yield describeError(example, result);
      } else if (expect === "error") {
        yield { place, message: "the Analyzer accepts this example; expected an error" };
      } else {
        yield* checkOutcomes(example, result.commands);
      }
    }
  },
});

/** A claim that no command can bear out. */
function* checkCommands(example: Example): Generator<Finding> {
  const { expect, syntax, place } = example;
  if (expect === undefined || expect === "error") return;
  const { command } = CLAIMS[expect];
  if (syntax.commands.length === 0) {
    yield { place, message: `this example has no command; ":expect: ${expect}" needs a ${command}` };
  }
  for (const { kind, range } of syntax.commands) {
    if (kind === command) continue;
    const sought = soughtBy(kind);
    const message = `":expect: ${expect}" is for a ${command}; a ${kind} takes "${sought}" or "no-${sought}"`;
    yield { place: placeAt(example, range.start), message };
  }
}

function* checkOutcomes(example: Example, commands: readonly CommandResult[]): Generator<Finding> {
  const { expect } = example;
  if (expect === undefined || expect === "error") return;
  const claim = CLAIMS[expect];
  for (const [index, { kind, label, found, isDefault }] of commands.entries()) {
    if (isDefault || kind !== claim.command || found === claim.found) continue;
    const start = example.syntax.commands[index]?.range.start;
    const sought = soughtBy(kind);
    const one = `${kind === "run" ? "an" : "a"} ${sought}`;
    // The Analyzer makes up a label with `$` for a command that has none.
    const command = label.includes("$") ? `this ${kind}` : `"${kind} ${label}"`;
    yield {
      place: start === undefined ? example.place : placeAt(example, start),
      message: found ? `${command} finds ${one}; expected none` : `${command} finds no ${sought}; expected one`,
    };
  }
}

function soughtBy(kind: CommandResult["kind"]): string {
  return kind === "run" ? "instance" : "counterexample";
}

/** An error in an opened module is reported at the `open`, if the example has that one. */
function describeError(example: Example, { kind, module, line, column = 1, message }: AnalysisError): Finding {
  const what = `the Analyzer ${kind === "other" ? "failed" : kind === "type" ? "finds a type error" : "finds an error"}`;
  if (module === undefined) {
    const place = line === undefined ? example.place : placeIn(example, { line, column });
    return { place, message: `${what}: ${asClause(message)}` };
  }
  const open = example.syntax.opens.find(({ path }) => path === module);
  const file = (open && example.opened.get(open)?.file) ?? module;
  return {
    place: open ? placeAt(example, open.pathRange.start) : example.place,
    message: `${what} in ${file}${line === undefined ? "" : `:${line}`}: ${asClause(message)}`,
  };
}
