import { expect, test } from "vitest";
import { lines, read } from "./support.js";

test.each([
  ["a later line of a paragraph", "a\nb *here* c"],
  ["nested directives", ".. note::\n\n   - a\n\n     .. warning:: b *here*"],
  ["a grid cell", lines("+----+--------+", "| 本 | *here* |", "+----+--------+")],
  ["a simple table's cell", lines("==  ==", "本  *here*", "==  ==")],
  ["tab-indented lines", ".. note::\n\n\t- a\n\n\t\tb\t*here*"],
  ["a tab after a marker", "x\n\n:a:\t*here*"],
  ["an attribution", "  a\n\n  -- *here*"],
])("a node in %s covers its own characters", (_, text) => {
  const { start, end } = read(text).all("emphasis")[0].position!;
  expect(text.split("\n")[start.line - 1].slice(start.column - 1, end.column - 1)).toBe("*here*");
});

test("messages count a tab as one column", () => {
  expect(read("- a\n\n\tb\t*c").problems).toEqual(["3:4 rst-syntax"]);
});

test("what is included knows its own file", () => {
  const page = read("- .. include:: part.txt\n     :start-line: 1", { "part.txt": "x\n*a* *b" });
  expect(page.all("emphasis")[0].position).toMatchObject({ file: "part.txt", line: 2, column: 1 });
  expect(page.problems).toEqual(["part.txt:2:5 rst-syntax"]);
});

test("a section reaches to the end of its last block", () => {
  expect(read("A\n=\n\ntext\n\nB\n=").all("section")[0].position).toMatchObject({ line: 1, endLine: 4, endColumn: 5 });
});
