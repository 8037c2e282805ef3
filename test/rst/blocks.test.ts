import { describe, expect, test } from "vitest";
import { lines, read, shape } from "./support.js";

describe("sections", () => {
  test("levels follow the order in which adornments first appear", () => {
    expect(shape("===\n A\n===\n\nB\n=\n\nC\n+\n\nD\n=\ntext")).toBe(
      "section(h1(A)section(h2(B)section(h3(C)))section(h2(D)p(text)))",
    );
  });

  test("a title is measured in display columns", () => {
    expect(shape("Cafe\u0301s\n=====")).toBe("section(h1(Cafe\u0301s))");
    expect(read("本棚です\n======").problems).toEqual(["2:1 rst-syntax"]);
  });

  test("a short row of marks under longer text is text", () => {
    expect(shape("Shelf\n--")).toBe("p(Shelf\n--)");
  });

  test.each([
    ["a short underline", "Shelves\n=====", "2:1", "section(h1(Shelves))"],
    ["a missing underline", "=======\nShelves\n\ntext", "1:1", "section(h1(Shelves)p(text))"],
    ["a different underline", "=======\nShelves\n-------", "1:1", "section(h1(Shelves))"],
    ["a title in a list", "- Shelves\n  =======", "1:3", "list(item(rubric(Shelves)))"],
    [
      "a skipped level",
      "A\n=\n\nB\n-\n\nC\n=\n\nD\n~",
      "10:1",
      "section(h1(A)section(h2(B)))section(h1(C)section(h2(D)))",
    ],
  ])("%s is reported and keeps its text", (_, text, place, wanted) => {
    expect(read(text)).toMatchObject({ problems: [`${place} rst-syntax`], shape: wanted });
  });

  test("sections may stand inside only", () => {
    expect(shape("A\n=\n\nB\n-\n\n.. only:: html\n\n   C\n   -\n\n   text")).toBe(
      "section(h1(A)section(h2(B))only(section(h2(C)p(text))))",
    );
  });

  test("a transition stands between blocks", () => {
    expect(shape("a\n\n----\n\nb")).toBe("p(a)thematicBreak()p(b)");
    expect(read("----\n\na\n\n----").problems).toEqual(["1:1 rst-syntax", "5:1 rst-syntax"]);
  });
});

describe("lists", () => {
  test("another bullet starts another list", () => {
    expect(shape("- a\n\n  b\n-\n\n* c")).toBe("list(item(p(a)p(b))item())list(item(p(c)))");
  });

  test.each([
    ["3. a\n4. b", "arabic", 3],
    ["#. a\n#. b", "arabic", 1],
    ["(h) a\n(i) b", "loweralpha", 8],
    ["i) a\nii) b", "lowerroman", 1],
    ["IV. a\nV. b", "upperroman", 4],
    ["C. a\n#. b", "upperalpha", 3],
  ])("%j is one enumerated list", (text, enumeration, start) => {
    expect(read(text).all("list")).toMatchObject([{ ordered: true, enumeration, start, children: { length: 2 } }]);
  });

  test("text that only starts like an item is a paragraph", () => {
    expect(shape("D. Jackson wrote\nthe book.")).toBe("p(D. Jackson wrote\nthe book.)");
    expect(shape("iiii. no numeral")).toBe("p(iiii. no numeral)");
  });

  test("terms have classifiers, but not in markup or after an escape", () => {
    expect(shape("a : b : *c*\n  one\n``d : e`` \\: f\n  two")).toBe(
      "definitions(term(aclassifier(b)classifier(emphasis(c)))description(p(one))term(literal(d : e) : f)description(p(two)))",
    );
  });

  test("a field's body hangs, however far it is indented", () => {
    expect(shape("x\n\n:a b: one\n  two\n:c\\: d:")).toBe(
      "p(x)fields(term(a b)description(p(one\ntwo))term(c: d)description())",
    );
  });

  test("options need a description", () => {
    expect(shape("-o FILE, --out=<a b>  write\n/V\n   talk")).toBe(
      "options(term(kbd(-o FILE, --out=<a b>))description(p(write))term(kbd(/V))description(p(talk)))",
    );
    expect(shape("--lonely")).toBe("p(--lonely)");
  });

  test("a list that runs into other text is reported", () => {
    expect(read("- a\nb")).toMatchObject({ problems: ["2:1 rst-syntax"], shape: "list(item(p(a)))p(b)" });
  });
});

describe("literal blocks", () => {
  test.each([
    ["So::\n\n    a\n  b", "p(So:)code(  a\nb)"],
    ["So ::\n\n  a", "p(So)code(a)"],
    ["::\n\n  a", "code(a)"],
    ["So::\n\n> a\n> b", "p(So:)code(> a\n> b)"],
    ["So\\::\n\n  a", "p(So::)blockquote(p(a))"],
    [">>> 1\n1\n\n  >>> 2", "code(>>> 1\n1)code(>>> 2)"],
  ])("%j", (text, wanted) => {
    expect(shape(text)).toBe(wanted);
  });

  test("they take the current language, and know where their text starts", () => {
    expect(read("::\n\n  a\n\n.. highlight:: c\n\n::\n\n    b").all("code")).toMatchObject([
      { lang: "alloy", origin: { line: 3, column: 3 } },
      { lang: "c", origin: { line: 9, column: 5 } },
    ]);
  });

  test("a missing one is reported", () => {
    expect(read("So::\n\ntext").problems).toEqual(["1:3 rst-syntax"]);
  });
});

describe("other blocks", () => {
  test("an attribution ends its quote", () => {
    expect(shape("  a\n\n  -- Ann\n     Lee\n\n  b")).toBe("blockquote(p(a)attribution(Ann\nLee))blockquote(p(b))");
  });

  test("line blocks nest by indentation", () => {
    expect(shape("| a\n|   b\n  c\n|\n| d")).toBe("lineBlock(p(a)lineBlock(p(b\nc)p())p(d))");
  });

  test("comments are kept, and an empty one takes no text", () => {
    expect(shape(".. a\n   b\n..\n\n   c")).toBe("comment(a\nb)comment()blockquote(p(c))");
  });

  test("a field list that starts the page is its metadata", () => {
    expect(read(":orphan:\n:title: All |project|\n:order: 2\n\ntext")).toMatchObject({
      meta: { orphan: true, title: "All Shelves", order: 2 },
      shape: "p(text)",
    });
    expect(read(":order: first").problems).toEqual(["1:2 front-matter"]);
  });

  test("a known directive right under a paragraph is recovered", () => {
    const page = read("Pasted text.\n.. note:: Mind this.");
    expect(page.problems).toEqual(["2:1 rst-syntax"]);
    expect(page.all("admonition")).toHaveLength(1);
    expect(shape("Pasted text.\n.. other:: words")).toBe("p(Pasted text.\n.. other:: words)");
  });
});

describe("tables", () => {
  const spans = (text: string) =>
    read(text)
      .all("gridCell")
      .map(({ columnSpan = 1, rowSpan = 1 }) => `${columnSpan}x${rowSpan}`);

  test("a grid has a header, spans and blocks in its cells", () => {
    const table = lines(
      "+-----+---------+",
      "| a   | b       |",
      "+=====+====+====+",
      "| - c | d  | e  |",
      "|     +----+----+",
      "| - f | g | h   |",
      "+-----+---------+",
    );
    expect(shape(table)).toBe(
      "grid(row(cell(p(a))cell(p(b)))row(cell(list(item(p(c))item(p(f))))cell(p(d))cell(p(e)))row(cell(p(g | h))))",
    );
    expect(spans(table)).toEqual(["1x1", "2x1", "1x2", "1x1", "1x1", "2x1"]);
    expect(read(table).all("gridRow")).toMatchObject([{ isHeader: true }, { isHeader: false }, { isHeader: false }]);
  });

  test("a simple table has spans, continued rows and an open last column", () => {
    const table = lines("==  ==  ==", "both    c", "------  --", "a   b   long text", "    d", "==  ==  ==");
    expect(shape(table)).toBe("grid(row(cell(p(both))cell(p(c)))row(cell(p(a))cell(p(b\nd))cell(p(long text))))");
    expect(spans(table)[0]).toBe("2x1");
  });

  test("wide and combining characters line up by display column", () => {
    const wanted = "grid(row(cell(p(本e\u0301))cell(p(b))))";
    expect(shape(lines("+-----+---+", "| 本e\u0301 | b |", "+-----+---+"))).toBe(wanted);
    expect(shape(lines("=== =", "本e\u0301 b", "=== ="))).toBe(wanted);
  });

  test.each([
    ["a ragged edge", lines("+---+", "| a  |", "+---+"), 2],
    ["an open cell", lines("+---+---+", "| a | b |", "+---+   |", "| c     |", "+-------+"), 1],
    ["text between columns", lines("==  ==", "abc d", "==  =="), 2],
    ["no bottom border", lines("==  ==", "a   b"), 2],
  ])("one with %s is reported and shown as written", (_, table, line) => {
    expect(read(table)).toMatchObject({ problems: [`${line}:1 rst-syntax`], shape: `code(${table})` });
  });
});
