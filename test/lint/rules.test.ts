import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { RULE_IDS } from "../../src/diagnostics/rule-ids.js";
import { ruleReference } from "../../src/lint/reference.js";
import type { SampleProject } from "../../src/lint/rule.js";
import { RULES } from "../../src/lint/rules/index.js";
import { need } from "../support/tools.js";
import { project } from "./support.js";

function saved(sample: SampleProject) {
  const bytesOf = (content) => (content.savedAs ? Buffer.from(content.text, content.savedAs) : content);
  return project(Object.fromEntries(Object.entries(sample).map(([name, content]) => [name, bytesOf(content)])));
}

describe.each(RULES)("$id", ({ id, bad, good, needsAnalyzer, isFixable }) => {
  const flags = (context) =>
    needsAnalyzer && need(context, "java") ? ["--run-examples", "--alloy", need(context, "jar")] : [];

  test("is the only rule that its bad sample breaks", (context) => {
    const { diagnostics, status } = saved(bad).lint(flags(context));
    expect([...new Set(diagnostics.map(({ rule }) => rule))]).toEqual([id]);
    expect(status).toBe(1);
  });

  test("passes its good sample", (context) => {
    expect(saved(good).lint(flags(context))).toMatchObject({ found: [], status: 0 });
  });

  if (isFixable) {
    test("turns the bad sample into the good one under --fix", () => {
      const { lint, text } = saved(bad);
      expect(lint(["--fix"]).status).toBe(0);
      for (const [name, content] of Object.entries(good)) expect(text(name)).toBe(content);
    });
  }
});

test("every rule id has a rule", () => {
  expect(RULES.map(({ id }) => id)).toEqual(RULE_IDS);
});

test("docs/rules.md is what `npm run docs` writes", () => {
  expect(readFileSync("docs/rules.md", "utf8")).toBe(ruleReference());
});
