import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, linted } from "../support/project.js";
import { need } from "../support/tools.js";
import { block, project } from "./support.js";

describe("without Java", () => {
  const found = (page: string, files = {}) => linted({ "index.rst": page, ...files }).found;

  test("fragments, other languages, sketches and deliberate mistakes are left alone", () => {
    const others = ".. code:: python\n\n   open (\n\n";
    const page = block("all x | ...") + others + block("open a/b[", "skip") + block("open a/b[", "error");
    expect(found(page)).toEqual([]);
  });

  test("a block is checked if, after its comments, it starts as a module does", () => {
    const { diagnostics } = linted({ "index.rst": block("-- why\nmodule m\nsig A { f: }") });
    expect(diagnostics).toMatchObject([{ rule: "example-syntax", line: 6, column: 15 }]);
  });

  test("examples in Markdown and in doc comments are checked at their own lines", () => {
    const files = {
      "guide.md": "# Guide\n\n```alloy\nopen util/graph[A]\nsig A {\n```\n",
      "m.als": "/**\n * ```alloy\n * open nowhere\n * ```\n */\nsig A {}",
    };
    expect(linted(files).found).toEqual(["guide.md:5 example-syntax", "m.als:3 example-syntax"]);
  });

  test("what it opens must be in the project or in util", () => {
    const page = block("open util/time\nopen lib/stack\nopen lib/stak");
    const { diagnostics } = linted({ "index.rst": page, "lib/stack.als": "module lib/stack" });
    expect(diagnostics).toMatchObject([{ line: 6, message: expect.stringContaining('did you mean "lib/stack"?') }]);
  });

  test("an expectation needs a command of its kind", () => {
    const page = block("sig A {}", "instance") + block("run {}\ncheck {}", "instance");
    expect(found(page)).toEqual(["index.rst:1 example-failed", "index.rst:10 example-failed"]);
  });

  test("the first lines of a sound file are not taken for a whole model", () => {
    const files = { "m.als": "open util/time\nsig A {\n  f: B\n}\nsig B {}" };
    expect(found(".. literalinclude:: m.als\n   :lines: 1-3", files)).toEqual([]);
  });

  test("--run-examples with no jar is a wrong call that says what to get", () => {
    const { status, stderr } = project({ "index.rst": "No examples." }).run(["--run-examples"]);
    expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining("alloytools.org") });
  });
});

describe("in the Analyzer", { timeout: 180_000 }, () => {
  const flagsFor = (context) => need(context, "java") && ["--run-examples", "--alloy", need(context, "jar")];

  test("each command is held to the expectation, and errors are placed in the page", (context) => {
    const examples = [
      [block("run {}", "instance")],
      [block("run {}\nrun Never { some none }", "instance"), 4, '"run Never" finds no instance; expected one'],
      [block("run {}", "no-instance"), 3, "this run finds an instance; expected none"],
      [block("check { no none }", "no-counterexample")],
      [block("check { no none }", "counterexample"), 3, "finds no counterexample"],
      [block("check { some none }", "no-counterexample"), 3, "finds a counterexample"],
      [block("run { Missing }", "error")],
      [block("run {}", "error"), 0, "expected an error"],
      [block("module unsolved\nrun { some none }")],
      [block("module typed\nsig A { f: A }\nfact { A = f }"), 5, "type error"],
    ] as const;
    const files = Object.fromEntries(examples.map(([page], index) => [`p${index}.rst`, page]));
    const expected = examples.flatMap(([, offset, text], index) =>
      text ? [{ file: `p${index}.rst`, line: 1 + offset, message: expect.stringContaining(text) }] : [],
    );
    expect(project(files).lint(flagsFor(context)).diagnostics).toMatchObject(expected);
  });

  test("results are kept until something that they depend on changes", (context) => {
    const flags = flagsFor(context);
    const { folder, cache, lint, run } = project({
      "index.rst": block("open outer\nrun { some A }", "instance"),
      "outer.als": "module outer\nopen inner",
      "inner.als": "module inner\nsig A {}",
    });
    const brokenJava = folderWith();
    writeFileSync(join(brokenJava, "java"), "#!/bin/sh\nexit 1\n", { mode: 0o755 });
    const temporary = folderWith();
    expect(lint(flags, { TMPDIR: temporary }).found).toEqual([]);
    expect(readdirSync(temporary)).toEqual([]);
    expect(readdirSync(folder)).toHaveLength(3);
    expect(lint(flags, { PATH: brokenJava }).found).toEqual([]);
    expect(run(flags, { PATH: folderWith() })).toMatchObject({ status: 2, stderr: expect.stringContaining("Java 17") });

    const results = join(cache, "alsdoc", "examples");
    for (const name of readdirSync(results)) writeFileSync(join(results, name), 'x\n{"status":"timeout"}');
    expect(run(flags, { PATH: brokenJava }).status).toBe(2);
    expect(lint(flags).found).toEqual([]);

    writeFileSync(join(folder, "inner.als"), "module inner\nsig A {}\nfact { no A }");
    expect(lint(flags).found).toEqual(["index.rst:5 example-failed"]);
  });

  test("one path may mean two files, as it does to the modules that open it", (context) => {
    const { lint } = project({
      "parts.als": "sig Outer {}",
      "kit/parts.als": "sig Inner {}",
      "kit/box.als": "open parts\nfact { some Inner }",
      "index.rst": block("open kit/box\nopen parts\nrun { some Outer }", "instance"),
    });
    expect(lint(flagsFor(context)).found).toEqual([]);
  });

  test("an example past the time limit is reported, is not kept, and does not stop the rest", (context) => {
    const pigeons = "sig Hole {}\nsig Pigeon { at: disj Hole }\nfact { all h: Hole | some h.near }";
    const slow = `${pigeons.replace("Hole {}", "Hole { near: set Hole -> Hole }")}
run { all a, b, c, d: Hole | a -> b -> c in near => some d.near } for exactly 60 Pigeon, exactly 59 Hole`;
    const { cache, lint } = project({
      "a.rst": block(slow, "no-instance"),
      "b.rst": block("run {}", "no-instance"),
      "alsdoc.json": '{ "exampleTimeout": 3 }',
    });
    expect(lint(flagsFor(context)).diagnostics).toMatchObject([
      { file: "a.rst", message: expect.stringContaining("time limit") },
      { file: "b.rst", message: expect.stringContaining("finds an instance") },
    ]);
    expect(readdirSync(join(cache, "alsdoc", "examples"))).toHaveLength(1);
  });
});
