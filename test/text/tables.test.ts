import { expect, test } from "vitest";
import { renderText } from "../../src/write/text/render.js";
import { cell, code, grid, inlines, lostWords } from "./trees.js";

const shown = (node, textWidth = 80) => renderText(node, { fields: "inline", textWidth }).trimEnd().split("\n");

test("aligns wide, empty and right-aligned cells, and pads short rows", () => {
  expect(shown(grid(["Name", "Count"], ["日本語", cell("1", { align: "right" })], [cell([]), "2"], ["x"]))).toEqual([
    "+--------+-------+",
    "| Name   | Count |",
    "+========+=======+",
    "| 日本語 |     1 |",
    "|        | 2     |",
    "| x      |       |",
    "+--------+-------+",
  ]);
});

test("draws cells that span columns and rows", () => {
  const tall = cell(code("1\n2\n3"), { rowSpan: 2 });
  expect(shown(grid([cell("both", { columnSpan: 2 })], [tall, "a"], ["b"]))).toEqual([
    "+-----------+",
    "| both      |",
    "+=======+===+",
    "|     1 | a |",
    "|     2 +---+",
    "|     3 | b |",
    "+-------+---+",
  ]);
});

test("wraps the long cells to fit the width, and leaves the short ones whole", () => {
  expect(shown(grid(["a b", "one two three four five"]), 22)).toEqual([
    "+-----+--------------+",
    "| a b | one two      |",
    "|     | three four   |",
    "|     | five         |",
    "+-----+--------------+",
  ]);
});

test("shares the width as the author asked", () => {
  const words = "a ".repeat(40);
  expect(shown({ ...grid([words, words]), widths: [1, 3] }, 27)[0]).toBe("+-------+-----------------+");
});

test("runs past the width sooner than break a word", () => {
  expect(shown(grid(["unbreakable"]), 5)[1]).toBe("| unbreakable |");
});

test("shows a caption above", () => {
  const table = grid(["a"]);
  table.children.unshift(inlines("title", ["Sizes"], { kind: "caption" }));
  expect(shown(table).slice(0, 3)).toEqual(["Sizes", "", "+---+"]);
});

test("lists the rows of a table too wide to draw", () => {
  const long = "x".repeat(300);
  expect(shown(grid(["a", "b"], [long, "c"]))).toEqual(["* a | b", `* ${long}`, "  | c"]);
});

test("lists the rows of a table that is mostly holes", () => {
  const rows = Array.from({ length: 500 }, () => ["b"]);
  expect(shown(grid(new Array(30).fill("a"), ...rows)).at(-1)).toBe("* b");
});

test("keeps the words of tables nested deep", () => {
  let table = grid(["innermost"]);
  for (let depth = 0; depth < 40; depth++) table = grid([`level${depth}`, table]);
  expect(lostWords(table, shown(table).join("\n"))).toEqual([]);
});
