import { expect, test } from "vitest";
import { LimitExceeded } from "../../src/diagnostics/limits.js";
import { read } from "./support.js";

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");

test.for([
  ["bullets", `${"- ".repeat(8000)}x`],
  ["quotes", ">".repeat(8000)],
  ["indented lists", lines(200, (n) => `${"  ".repeat(n)}- x`)],
  ["directives", lines(200, (n) => `${":".repeat(300 - n)}{note}`)],
  ["fields", ":a: ".repeat(500)],
  ["emphasis", "*a ".repeat(3000)],
  ["nested emphasis", `${"*".repeat(400)}a${"*".repeat(400)}`],
  ["brackets", "[".repeat(3000)],
  ["a URL's punctuation", `www.a${".".repeat(3000)}b`],
  ["cells", "|a".repeat(200_000)],
  ["a paragraph's lines", "a\n".repeat(3000)],
])("too much of %s is refused", ([, text]) => {
  expect(() => read(text)).toThrow(LimitExceeded);
});

test("a file that includes itself is refused", () => {
  const text = "```{include} a.md\n```";
  expect(() => read(text, { files: { "a.md": text } })).toThrow(/no cycle/);
});

test("a long list stays one list", () => {
  const [list, ...others] = read(lines(400, (n) => `${n + 1}. item`)).tree.children;
  expect([list.children.length, list.position.endLine, others]).toEqual([400, 400, []]);
});

test("code may hold anything", () => {
  const value = lines(5000, () => `${"- ".repeat(120)}[[**`);
  expect(read(`\`\`\`\n${value}\n\`\`\``).all("code")[0].value).toBe(value);
});
