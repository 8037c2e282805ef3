import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { bundleModule } from "../../scripts/load.mjs";
import { AnalyzerUnavailable, analyze } from "../../src/alloy/analyzer/analyzer.js";
import { need } from "../support/tools.js";

const model = (text, modules = {}, solve = true) => ({ text, modules: new Map(Object.entries(modules)), solve });

/** Pigeons in too few holes, each one named so that symmetry does not help. */
const ENDLESS = `
  enum Pigeon { ${Array.from({ length: 31 }, (_, index) => `P${index}`)} }
  enum Hole { ${Array.from({ length: 30 }, (_, index) => `H${index}`)} }
  run { some r: Pigeon -> Hole | r in Pigeon lone -> one Hole }`;

let folder = "";
let temporary = "";

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "alsdoc-test-"));
  temporary = join(folder, "tmp");
  mkdirSync(temporary);
  vi.stubEnv("TMPDIR", temporary);
});

afterEach(() => {
  vi.unstubAllEnvs();
  rmSync(folder, { recursive: true, force: true });
});

function options(context, timeoutSeconds = 50) {
  need(context, "java");
  return { jar: need(context, "jar"), timeoutSeconds };
}

test("gives each model's commands or error, in order, and leaves no file", async (context) => {
  const shared = "sig A {}";
  const cases = [
    [
      model("sig A {}\nrun { some A }\nsafe: check { A = A }"),
      {
        commands: [
          { kind: "run", line: 2, found: true, isDefault: false },
          { kind: "check", label: "safe", line: 3, found: false },
        ],
      },
    ],
    [model("sig É {} fact { some É and no É }"), { commands: [{ found: false, isDefault: true }] }],
    [model("open util/ordering[A] sig A {} run { #A = 2 } for 3"), { commands: [{ found: false }] }],
    [model("---\nrun { some none }\n---"), { commands: [{ line: 2, found: false }] }],
    [model(ENDLESS, {}, false), { status: "ok", commands: [] }],
    [
      model("open x/a open x/b run { some A & B.f }", { "x/a": shared, a: shared, "x/b": "open a sig B { f: A }" }),
      { commands: [{ found: true }] },
    ],
    [model("sig A {}\nfact { some A.A }"), { status: "error", kind: "type", line: 2, column: 14 }],
    [model("open x/b", { "x/b": "\n\nsig {}" }), { status: "error", kind: "syntax", module: "x/b", line: 3 }],
    [model("open b", { b: "\nopen absent" }), { status: "error", module: "b", line: 2, column: 6 }],
    [model("var sig A {}\nrun {} for 1.. steps"), { status: "error", kind: "other", line: 2 }],
  ];
  const onResult = vi.fn();
  const results = await analyze(
    cases.map(([input]) => input),
    { ...options(context), onResult },
  );
  expect(results).toMatchObject(cases.map(([, expected]) => expected));
  expect(onResult.mock.calls).toEqual([...results.entries()]);
  expect(readdirSync(temporary)).toEqual([]);
});

test("a model opens no file that it was not given", async (context) => {
  mkdirSync(join(temporary, "util"));
  writeFileSync(join(temporary, "outside.als"), "sig Outside {}");
  writeFileSync(join(temporary, "util", "boolean.als"), "sig Outside {}");
  // A module whose name is deeper than its path makes the Analyzer look one folder up.
  const models = ["outside", "util/boolean"].map((path) =>
    model("open b", { b: `module a/b open ${path} fact { some Outside }` }),
  );
  expect(await analyze(models, options(context))).toMatchObject([
    { status: "error", message: expect.stringContaining("open outside") },
    { status: "error", message: expect.stringContaining("open util/boolean") },
  ]);
});

test("a model past its time limit is reported, and the rest go on", async (context) => {
  const results = await analyze([model(ENDLESS), model("run {}")], options(context, 3));
  expect(results.map(({ status }) => status)).toEqual(["timeout", "ok"]);
  expect(readdirSync(temporary)).toEqual([]);
});

test.for(["SIGINT", "SIGTERM", "SIGKILL"])("%s in the middle of a model leaves nothing", async (signal, context) => {
  const script = join(folder, "run.mjs");
  const contents = `
    import { analyze } from ${JSON.stringify(join(import.meta.dirname, "../../src/alloy/analyzer/analyzer.ts"))};
    const models = ${JSON.stringify(["run {}", ENDLESS])}.map((text) => ({ text, modules: new Map() }));
    await analyze(models, { ...${JSON.stringify(options(context))}, onResult: () => console.log("solving") });`;
  writeFileSync(join(folder, "entry.mjs"), contents);
  await bundleModule(join(folder, "entry.mjs"), { file: script });
  const child = spawn(process.execPath, [script]);
  await once(child.stdout, "data");
  expect(readdirSync(temporary)).toHaveLength(1);
  child.kill(signal);
  expect(await once(child, "exit")).toEqual([null, signal]);
  await vi.waitFor(() => expect(readdirSync(temporary)).toEqual([]), { timeout: 20_000 });
});

describe("says what to install", () => {
  test.for([
    ["without Java", undefined, /Found no `java`.*Install a JDK/],
    ["with an old Java", `echo 'java version "1.8.0"' >&2; exit 1`, /Found Java 8.*Install a JDK/],
    ["without a compiler", `echo 'openjdk version "21.0.1"' >&2; echo java.base`, /jdk.compiler.*Install a JDK/],
  ])("%s", async ([, java, message], context) => {
    const jar = need(context, "jar");
    if (java) writeFileSync(join(folder, "java"), `#!/bin/sh\n${java}\n`, { mode: 0o755 });
    vi.stubEnv("PATH", folder);
    const failure = await analyze([model("")], { jar, timeoutSeconds: 1 }).catch((error) => error);
    expect(failure).toBeInstanceOf(AnalyzerUnavailable);
    expect(failure.message).toMatch(message);
    expect(readdirSync(temporary)).toEqual([]);
  });

  test("without the jar", async () => {
    const attempt = analyze([model("")], { jar: join(folder, "absent.jar"), timeoutSeconds: 1 });
    await expect(attempt).rejects.toThrow(/absent\.jar cannot be read.*Download Alloy/);
  });
});
