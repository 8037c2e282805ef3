import { describe, expect, test } from "vitest";
import { textOf } from "../../src/tree/walk.js";
import { directive, fence, markdown, rst } from "./support.js";

const cellsOf = (page) => page.all("gridRow").map((row) => row.children.map(textOf));

describe("table", () => {
  test("gives a table of either syntax a caption and widths", () => {
    const pages = [
      rst(directive("table:: *Sizes*", ":widths: 1 3", "", "== ==", "a  b", "== ==", "c  d", "== ==")),
      markdown(fence("{table} *Sizes*", ":widths: 1 3", "", "| a | b |", "|---|---|", "| c | d |")),
    ];
    for (const page of pages) {
      expect(page.shape).toContain("grid(title.caption(emphasis(Sizes))");
      expect([cellsOf(page), page.one("grid").widths]).toEqual([
        [
          ["a", "b"],
          ["c", "d"],
        ],
        [1, 3],
      ]);
    }
  });

  test("needs a table", () => {
    expect(rst(directive("table::", "", "Prose.")).problems).toEqual(["1 invalid-directive"]);
  });
});

describe("list-table", () => {
  const listTable = (...options) => rst(directive("list-table::", ...options, "", "* - a", "  - b", "* - c", "  -"));

  test("has header rows and stub columns", () => {
    const page = listTable(":header-rows: 1", ":stub-columns: 1");
    expect(cellsOf(page)).toEqual([
      ["a", "b"],
      ["c", ""],
    ]);
    expect(page.all("gridRow").map((row) => row.isHeader)).toEqual([true, false]);
    expect(page.all("gridCell").map((cell) => cell.isStub)).toEqual([true, undefined, true, undefined]);
  });

  test.each([":header-rows: 2", ":stub-columns: 3", ":widths: 1 2 3"])(
    "%s does not fit, but the table shows",
    (option) => {
      const page = listTable(option);
      expect([page.problems, cellsOf(page).length]).toEqual([["1 invalid-directive"], 2]);
    },
  );

  test("uneven rows are reported and filled out", () => {
    const page = rst(directive("list-table::", "", "* - a", "* - b", "  - c"));
    expect([page.problems, cellsOf(page)]).toEqual([
      ["1 invalid-directive"],
      [
        ["a", ""],
        ["b", "c"],
      ],
    ]);
  });
});

describe("csv-table", () => {
  test.each([
    [
      [],
      ['a, "b, ""c"""', "d"],
      [
        ["a", 'b, "c"'],
        ["d", ""],
      ],
    ],
    [[], ['"one', 'two", x'], [["one\ntwo", "x"]]],
    [
      [":header: H, I", ":delim: U+3B"],
      ["a,b;c"],
      [
        ["H", "I"],
        ["a,b", "c"],
      ],
    ],
    [[":quote: '", ":escape: ^"], ["'a^'b', c^,d"], [["a'b", "c,d"]]],
  ])("%j %j", (options, lines, cells) => {
    const page = rst(directive("csv-table::", ...options, "", ...lines));
    expect([cellsOf(page), page.problems]).toEqual([cells, []]);
  });

  test("a cell's markup knows its place, in a file too", () => {
    const page = rst(directive("csv-table::", "", 'a, "see *b*"'));
    expect(page.at(page.one("emphasis").position)).toBe("*b*");
    const external = rst(directive("csv-table::", ":file: t.csv"), { files: { "t.csv": "a\nb,*c*\n" } });
    expect(external.one("emphasis").position).toMatchObject({ file: "t.csv", line: 2, column: 3 });
  });

  test.each(['"b', '"b"x'])("the quotes in %s are reported at their line", (cell) => {
    expect(rst(directive("csv-table::", "", "a", cell, "c")).problems).toEqual(["4 invalid-directive"]);
  });
});
