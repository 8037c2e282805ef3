import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { folderWith } from "../support/project.js";
import { need } from "../support/tools.js";
import { documented, project } from "./support.js";

const half = (settings = {}) => documented("pred p {}\npred q {}", ".. als:predicate:: p", settings);

test("prints each problem and a summary, without colour in a pipe, and writes nothing", () => {
  const { folder, run } = project({ "index.rst": "Press :key:`Enter`." });
  const { status, stdout } = run([]);
  expect(status).toBe(1);
  expect(stdout).toMatch(/^index\.rst:1:7: warning \[unknown-role\] .*\n.*\n.*\nChecked 1 page: 1 warning\n$/);
  expect(readdirSync(folder)).toEqual(["index.rst"]);
});

test("a remark does not fail the run", () => {
  const { lint } = project(half({ rules: { undocumented: "info" } }));
  expect(lint()).toMatchObject({ status: 0, diagnostics: [{ severity: "info" }] });
});

test("SARIF describes the rule of each result", () => {
  const [{ tool, results }] = JSON.parse(project(half({ rules: {} })).run(["--reporter", "sarif"]).stdout).runs;
  expect(tool.driver.rules[results[0].ruleIndex]).toMatchObject({
    id: "undocumented",
    shortDescription: { text: expect.stringContaining("no entry") },
  });
});

describe("coverage", () => {
  test("has a row for each module, those with no page too", () => {
    const library = folderWith({ "a.als": "pred p {}\nsig S { f: S }", "b.als": "pred p {}" });
    const { run } = project({ ...half(), "a.rst": ".. als:module:: a\n\n.. als:sig:: S" });
    const rows = run(["--coverage", "--alloy", library]).stdout.split("\n").slice(1, 5);
    expect(rows.map((row) => row.replace(/ +/g, " "))).toEqual([
      "a 1/2 50%",
      "b 0/1 0% no page",
      "m 1/2 50%",
      "total 2/5 40%",
    ]);
  });

  test("lists the jar's util alone, and leaves it out of the total of a project that only uses it", (context) => {
    const { stdout } = project(half()).run(["--coverage", "--alloy", need(context, "jar")]);
    expect(stdout.match(/no page, not in the total/g)).toHaveLength(11);
    expect(stdout).toMatch(/^total +1\/2 /m);
  });

  test("goes to standard error under a reporter for programs", () => {
    expect(project(half()).lint(["--coverage"]).stderr).toMatch(/^m +1\/2 /m);
  });

  test("fails the run below the minimum, and not at it", () => {
    expect(project(half({ minimumCoverage: 50 })).run([]).status).toBe(0);
    expect(project(half({ minimumCoverage: 51 })).run([])).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("coverage is 50% (1 of 2), below the minimum of 51%"),
    });
  });
});
