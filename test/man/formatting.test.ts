import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  anyTree,
  blocks,
  cell,
  code,
  described,
  grid,
  heading,
  list,
  literal,
  lostWords,
  paragraph,
  root,
  signature,
} from "../text/trees.js";
import { bodyOf, FORMATTERS, roffOf } from "./formatters.js";

const AWKWARD = [".so /dev/null", "'br x", "s' = ^~r - \\fB", 'a" `b` \\" c\\', "Gödel ∀ 日本"];

describe.each(Object.entries(FORMATTERS))("%s", (_, format) => {
  const shown = (context, tree, options = {}) => {
    const result = format(context, roffOf(tree, options));
    expect(result.complaints).toBe("");
    return result.shown;
  };
  const body = (context, tree, options = {}) => bodyOf(shown(context, tree, options));

  test("shows code as typed", (context) => {
    const lines = [...AWKWARD, "", "  two  spaces"];
    expect(body(context, root(code(lines.join("\n"))))).toEqual(lines.map((line) => line && `    ${line}`));
  });

  test.for([
    ["paragraphs", (text) => paragraph(text)],
    ["literals", (text) => paragraph(literal(text))],
    ["headings", (text) => heading(2, literal(text))],
    ["labels", (text) => described("fields", [text, "x"])],
    ["cells", (text) => grid([text])],
  ])("shows %s as typed", ([, make], context) => {
    const page = shown(context, root(...AWKWARD.map(make)));
    for (const text of AWKWARD) expect(page).toContain(text);
  });

  test("never hyphenates, even after code or a table", (context) => {
    const names = "internationalization ".repeat(30);
    const lines = body(context, root(names, code("x"), names, grid(["x"]), names));
    expect(lines.join(" ").match(/internationalization/g)).toHaveLength(90);
  });

  test("lays out an entry", (context) => {
    const fields = described("fields", ["Return type", "Book"], ["Returns", "The top"]);
    const entry = blocks("entry", [signature("fun", "top", "[s]", { qualifier: "shelf." }), fields, "Prose."]);
    expect(body(context, root(entry))).toEqual([
      "fun shelf.top[s]",
      "    Return type: Book",
      "    Returns:     The top",
      "",
      "    Prose.",
    ]);
    expect(body(context, root(entry), { fields: "stacked" }).slice(1, 3)).toEqual(["    Return type:", "        Book"]);
  });

  test("goes on with a long signature further in than its body", (context) => {
    const entry = blocks("entry", [signature("pred", "p", `[${"name: Type, ".repeat(8)}]`), "Prose."]);
    expect(body(context, root(entry, "After.")).map((line) => line.search(/\S/))).toEqual([0, 8, 4, -1, 0]);
  });

  test.for([20, 30, 60])("keeps the parts of the head apart, with a name of %i letters", (length, context) => {
    const page = shown(context, root(), { name: "n".repeat(length), manual: "The manual of all things" });
    expect(page.split("\n")[0]).toMatch(/^([.N]+\(7\)) +(?:[A-Z][a-z A-Z]+ +)?\1$/);
  });

  test("nests lists", (context) => {
    const tree = root(list([["a", list(["b", "c"], { ordered: true })], "d"]), "After.");
    expect(body(context, tree)).toEqual(["• a", "  1. b", "  2. c", "• d", "", "After."]);
  });

  test("draws spans, blocks in cells and a table in a table", (context) => {
    const table = grid(
      [cell("both", { columnSpan: 2 })],
      [cell("tall", { rowSpan: 2 }), ["one", code(".two  2")]],
      [grid(["p", "q"])],
    );
    const rows = body(context, root(table)).filter((line) => line.startsWith("│") && !line.includes("─"));
    expect(rows.map((line) => line.replace(/ *│$/, "").replace(/^│ ?(\w*) */, "$1"))).toEqual([
      "both",
      "tall│ one",
      "│",
      "│     .two  2",
      "│ • p | q",
    ]);
  });

  test("draws spans over columns in which no cell starts", (context) => {
    const wide = (content) => cell(content, { columnSpan: 2 });
    const table = grid([wide("a heading of some length"), "b", "c", "d"], [wide("e"), "f", wide("g ".repeat(30))]);
    expect(lostWords(table, shown(context, root(table)))).toEqual([]);
  });

  test("has no complaint of a very long word, a very wide table or a very long one", (context) => {
    const url = `https://a.example/${"long/".repeat(30)}${"x".repeat(100)}`;
    const rows = Array.from({ length: 200 }, (_, index) => [`row${index}`, "some words ".repeat(10)]);
    const tree = root(url, grid(new Array(12).fill("unbreakable")), grid(...rows));
    expect(shown(context, tree)).toContain("row199");
  });

  test("has no complaint of any tree, and loses no word", { timeout: 60_000 }, (context) => {
    const property = fc.property(anyTree(), fc.constantFrom("inline", "stacked"), (tree, fields) => {
      expect(lostWords(tree, shown(context, tree, { fields }))).toEqual([]);
    });
    fc.assert(property, { seed: 21, numRuns: 25, endOnFailure: true });
  });
});

test("any characters at all give ASCII in which only our own macros start a line", () => {
  const unit = fc.oneof(fc.string({ unit: "binary", maxLength: 1 }), fc.constantFrom(..."\n\r.' \\\t\xad\ud800"));
  const words = fc.string({ unit });
  const OURS = /^(?:\.(?:TH|SH|SS|PP|TP|PD|RS|RE|EX|EE|TS|TE|if|nr|ds|nh|ad|br|sp|in|ti)(?: |$)|'\\" t$)/;
  const property = fc.property(anyTree({ words }), words, (tree, name) => {
    const roff = roffOf(tree, { name, description: name, manual: name });
    expect(roff).toMatch(/^[\t\n -~]*$/);
    expect(roff.split("\n").filter((line) => /^[.']/.test(line) && !OURS.test(line))).toEqual([]);
  });
  fc.assert(property, { seed: 22, numRuns: 200 });
});

test("the title goes to NAME, and the headings below it become sections, subsections and bold lines", () => {
  const headings = [heading(1, "Guide"), heading(2, "Using ", literal("seq")), heading(3, "Sub"), heading(4, "Deep")];
  expect(roffOf(root(...headings)).split(".SH NAME\n")[1]).toBe(
    'demo \\- Guide\n.SH "USING seq"\n.SS "Sub"\n\\fBDeep\\fR\n',
  );
});

test("`only` shows what is meant for man pages, in a cell too", () => {
  const only = (format) => blocks("only", [`for ${format}`], { formats: [format] });
  const all = [only("html"), only("text"), only("man")];
  expect(roffOf(root(...all, grid([all]))).match(/for \w+/g)).toEqual(["for man", "for man"]);
});

test("the date is in UTC", () => {
  expect(roffOf(root(), { date: new Date("2024-03-01T23:30:00-05:00") })).toContain(" 2024-03-02 ");
});
