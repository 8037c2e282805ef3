import { UTIL_MODULES } from "../../alloy/finder.js";
import { didYouMean } from "../../diagnostics/suggest.js";
import { NearNames } from "../../link/near-names.js";
import { placeAt } from "../examples/example.js";
import { asClause } from "../examples/outcome.js";
import { defineRule } from "../rule.js";

export const exampleSyntax = defineRule({
  id: "example-syntax",
  summary: "An example does not parse, or opens a module that does not exist.",
  explanation:
    "An Alloy block is an example if it starts with `open` or `module`, or has `:expect:`. Other blocks are " +
    "fragments and are left alone. This needs no Java. Mark a deliberate mistake with `:expect: error`, and a " +
    "sketch with `:expect: skip`.",
  bad: { "index.rst": ".. code:: alloy\n\n   open util/order[Step]\n   sig Step {}" },
  good: { "index.rst": ".. code:: alloy\n\n   open util/ordering[Step]\n   sig Step {}" },
  *check({ examples, finder }) {
    const paths = new NearNames(() => [...UTIL_MODULES, ...finder.paths()]);
    for (const example of examples) {
      if (example.expect === "error") continue;
      const { faults } = example.syntax;
      for (const { offset, message } of faults) yield { place: placeAt(example, offset), message: asClause(message) };
      // The path of an `open` that does not parse may be cut short.
      const faultyLines = new Set(faults.map(({ offset }) => example.lines.at(offset).line));
      for (const { path, pathRange } of example.missing) {
        if (faultyLines.has(example.lines.at(pathRange.start).line)) continue;
        const meant = UTIL_MODULES.find((util) => util === `util/${path}`) ?? finder.named(path)?.path;
        const message = `there is no module "${path}" to open${didYouMean(meant ?? paths.nearest(path))}`;
        yield { place: placeAt(example, pathRange.start), message };
      }
    }
  },
});
