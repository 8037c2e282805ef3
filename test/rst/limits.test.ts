import { expect, test } from "vitest";
import { LimitExceeded } from "../../src/diagnostics/limits.js";
import { read } from "./support.js";

const times = (count: number, make: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => make(index)).join("");

test.each([
  ["lists", `${"- ".repeat(200)}x`],
  ["quotes", times(200, (depth) => `${" ".repeat(depth)}x\n\n`)],
  ["directives", `${".. note:: ".repeat(200)}x`],
  ["line blocks", times(200, (depth) => `| ${" ".repeat(depth)}x\n`)],
  ["a chain of substitutions", `|s0|\n\n${times(200, (n) => `.. |s${n}| replace:: |s${n + 1}|\n`)}`],
  [
    "doubling substitutions",
    `.. |s0| replace:: ${"ha".repeat(50)}\n${times(40, (n) => `.. |s${n + 1}| replace:: |s${n}| |s${n}|\n`)}`,
  ],
  ["table cells", `${"= ".repeat(1000)}\n${"a\n".repeat(1000)}${"= ".repeat(1000)}`],
  ["inline markup", "*a* ".repeat(200_000)],
  ["CSV cells", `.. csv-table::\n\n   ${",".repeat(300_000)}`],
  ["variable parts", `:samp:\`${"{a}".repeat(300_000)}\``],
  ["index terms", `.. index:: ${"a,".repeat(300_000)}`],
  ["tables of contents", `.. contents::\n\n${"A".repeat(100)}\n${"=".repeat(100)}\n\n`.repeat(200)],
])("too much of %s is refused", (_, text) => {
  expect(() => read(text)).toThrow(LimitExceeded);
});

test("includes are limited in depth and in size", () => {
  const chain = (line: (next: number) => string) =>
    Object.fromEntries(Array.from({ length: 30 }, (_, n) => [`f${n}`, line(n + 1)]));
  const deep = chain((next) => `.. include:: f${next}`);
  expect(() => read(".. include:: f0", deep)).toThrow(/nested/);
  const large = { large: `.. ${"x".repeat(1_000_000)}` };
  expect(() => read(".. include:: large\n".repeat(10), large)).toThrow(/characters/);
});

test("nesting within the limit is read", () => {
  expect(read(`${"- ".repeat(99)}x`).all("list")).toHaveLength(99);
});

test("a long chain of indirect targets needs no deep stack", () => {
  const page = read(`t0_\n\n${times(20_000, (n) => `.. _t${n}: t${n + 1}_\n`)}.. _t20000: http://end`);
  expect(page.all("link")[0].url).toBe("http://end");
});

test("includes of a tiny file add up too", () => {
  expect(() => read(".. include:: tiny\n".repeat(20_000), { tiny: "x" })).toThrow(/includes add/);
});
