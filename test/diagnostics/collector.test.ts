import { expect, test } from "vitest";
import { Diagnostics } from "../../src/diagnostics/collector.js";
import { LIMITS } from "../../src/diagnostics/limits.js";

const at = (file: string, line = 1) => ({ file, line, column: 1 });
const levels = (level) => new Map([["rst-syntax" as const, level]]);
const collector = (settings = {}) => new Diagnostics({ rules: new Map(), overrides: [], ...settings });
const finish = (diagnostics: Diagnostics) => diagnostics.finish({ reportUnused: false });

test("sorts by file and line, and drops repeats", () => {
  const diagnostics = collector();
  for (const place of [at("b", 1), at("a", 10), at("a", 9), at("a", 10)]) diagnostics.report("rst-syntax", place, "x");
  expect(finish(diagnostics).map(({ file, line }) => file + line)).toEqual(["a9", "a10", "b1"]);
});

test("the last override that matches wins over the rules", () => {
  const diagnostics = collector({
    rules: levels("error"),
    overrides: [
      { paths: ["old", "!old/kept.rst"], rules: levels("off") },
      { paths: ["**/*.md"], rules: levels("info") },
    ],
  });
  for (const file of ["a.rst", "old/a.rst", "old/b.md", "old/kept.rst"])
    diagnostics.report("rst-syntax", at(file), "x");
  expect(finish(diagnostics).map(({ file, severity }) => `${file} ${severity}`)).toEqual([
    "a.rst error",
    "old/b.md info",
    "old/kept.rst error",
  ]);
});

test("a remark stays a remark whatever its rule's severity", () => {
  const diagnostics = collector({ rules: levels("error") });
  diagnostics.report("rst-syntax", at("a"), "x", "info");
  expect(finish(diagnostics)).toMatchObject([{ severity: "info" }]);
});

test("a file with too many problems is cut short with one message, and others are not", () => {
  const diagnostics = collector();
  for (let line = 1; line < 2 * LIMITS.messagesPerFile; line++) diagnostics.report("rst-syntax", at("a", line), "x");
  diagnostics.report("rst-syntax", at("b"), "x");
  expect(finish(diagnostics).slice(LIMITS.messagesPerFile)).toMatchObject([
    { file: "a", rule: "limit-exceeded" },
    { file: "b", rule: "rst-syntax" },
  ]);
});
