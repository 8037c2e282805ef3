import { describe, expect, test } from "vitest";
import { textOf } from "../../src/tree/walk.js";
import { directive, fence, markdown, rst } from "./support.js";

test.each([
  [["seealso:: Aa."], "admonition.seealso(title.title(See also) paragraph(Aa.))"],
  [["admonition:: *Mind*", "", "Aa."], "admonition.admonition(title.title(emphasis(Mind)) paragraph(Aa.))"],
  [["versionadded:: 2.1"], "admonition.versionadded(paragraph(phrase.span(New in version 2.1.)))"],
  [["deprecated:: 3 Use Bb."], "admonition.deprecated(paragraph(phrase.span(Deprecated since version 3: )Use Bb.))"],
  [["compound:: Aa.", "", "Bb."], "container.compound(paragraph(Aa.) paragraph(Bb.))"],
  [["rubric:: A"], "title.rubric(A)"],
  [["centered:: A"], "paragraph(strong(A))"],
  [["line-block::", "", "a", "  b", "c"], "lineBlock(paragraph(a) lineBlock(paragraph(b)) paragraph(c))"],
  [
    ["epigraph::", "", "Aa.", "", "-- B", "", "Cc."],
    "blockquote(paragraph(Aa.) attribution(B)) blockquote(paragraph(Cc.))",
  ],
  [["describe:: -v", "", "Aa."], "descriptionList.definitions(term(`-v`) description(paragraph(Aa.)))"],
  [["productionlist:: g", "sum: `a` + b", "   : | c"], "code(sum ::= a + b\n        | c)"],
  [["sectionauthor:: A"], ""],
])("%j", ([head, ...lines], shape) => {
  expect(rst(directive(head, ...lines))).toMatchObject({ shape, problems: [] });
});

test("container and hlist give classes", () => {
  expect(rst(directive("container:: One two", "", "Aa.")).one("container").data.classes).toEqual(["one", "two"]);
  expect(rst(directive("hlist::", ":columns: 3", "", "* a")).one("container").data.classes).toEqual([
    "hlist",
    "columns-3",
  ]);
});

test("todos show only when they are on", () => {
  const source = ".. todo:: Aa.\n\n.. todolist::\n";
  expect(rst(source).shape).toBe("");
  expect(rst(source, { todos: true }).shape).toBe("admonition.todo(title.title(Todo) paragraph(Aa.)) todoList()");
});

test("a topic may stand in a sidebar, but not in a topic", () => {
  const inside = (outer) => rst(directive(`${outer}:: A`, "", ".. topic:: B", "", "   Cc.")).problems;
  expect([inside("sidebar"), inside("topic")]).toEqual([[], ["3 invalid-directive"]]);
});

test("title and meta describe the page", () => {
  const expected = { title: "T", description: "D." };
  expect(rst(".. title:: T\n\n.. meta::\n   :keywords: k\n   :description: D.\n").meta).toMatchObject(expected);
  expect(markdown(fence("{title} T") + fence("{meta}", ":description: D.")).meta).toMatchObject(expected);
});

describe("images", () => {
  test("lengths are scaled, and a target makes a link", () => {
    const page = rst(
      directive("image:: a.png", ":width: 200", ":height: 3em", ":scale: 50%", ":align: right", ":target: b.html"),
    );
    expect(page.shape).toBe("paragraph(link(image()))");
    expect(page.one("image")).toMatchObject({
      url: "a.png",
      width: "100px",
      height: "1.5em",
      data: { classes: ["align-right"] },
    });
    expect(page.one("link").url).toBe("b.html");
  });

  test("a target may be a named one", () => {
    const page = rst(`${directive("image:: a.png", ":target: `the site`_")}\n.. _the site: https://example.org/\n`);
    expect(page.one("link")).toMatchObject({ url: "https://example.org/", children: [{ type: "image" }] });
  });

  test("alignment is vertical in a substitution, and horizontal elsewhere", () => {
    const problems = (head, align) => rst(directive(`${head}image:: a.png`, `:align: ${align}`)).problems.length;
    expect([problems("", "left"), problems("|a| ", "top"), problems("", "top"), problems("|a| ", "left")]).toEqual([
      0, 0, 1, 1,
    ]);
  });

  test("a figure has a caption and a legend", () => {
    expect(rst(directive("figure:: a.png", "", "Caption.", "", "Legend.")).shape).toBe(
      "container.figure(paragraph(image()) title.caption(Caption.) paragraph(Legend.))",
    );
  });
});

describe("only", () => {
  const only = (condition) => rst(directive(`only:: ${condition}`, "", "Aa."), { tags: ["draft"] });

  test.each([
    ["html", ["html"]],
    ["not html", ["text", "man"]],
    ["man or text and not draft", ["man"]],
    ["(latex or builder_text) and draft", ["text"]],
  ])("%s", (condition, formats) => expect(only(condition).one("only").formats).toEqual(formats));

  test("what holds everywhere or nowhere needs no node", () => {
    expect([only("draft").shape, only("latex").shape]).toEqual(["paragraph(Aa.)", ""]);
  });

  test.each(["html and", "html text", "(html", "(".repeat(20_000)])(
    "a wrong condition is reported (%#)",
    (condition) => {
      expect(only(condition).problems).toEqual(["1 invalid-directive"]);
    },
  );
});

test("toctree lists its items with their places", () => {
  const page = rst(
    directive("toctree::", ":caption: Guides", ":maxdepth: 2", ":glob:", "", "Start <intro>", "", "more/*"),
  );
  const node = page.one("toctree");
  expect(node).toMatchObject({ glob: true, hidden: false, maxDepth: 2 });
  expect(node.items.map(({ title, target, position }) => [title, target, position.line])).toEqual([
    ["Start", "intro", 6],
    [undefined, "more/*", 8],
  ]);
  expect(textOf(node)).toBe("Guides");
});

test("index reads each type of entry, and numbers its anchors", () => {
  const page = rst(`${directive("index:: !a, b", "single: c; d", "pair: e; f", "see: g; h")}\n.. index:: pair: lone\n`);
  const [first, second] = page.all("indexMarker");
  expect(first.entries.map(({ term, subterm = "" }) => `${term}/${subterm}`).join()).toBe("a/,b/,c/d,e/f,f/e,g/see h");
  expect([first.data.ids, second.data.ids]).toEqual([["index-0"], ["index-1"]]);
  expect(page.problems).toEqual(["6 invalid-directive"]);
});

describe("glossary", () => {
  test("sorts its items, and makes each term a target", () => {
    const page = rst(
      directive("glossary::", ":sorted:", "", "Total order", "chain : c", "   Lined up.", "", "atom", "   A unit."),
    );
    expect(page.one("descriptionList").children.map(textOf)).toEqual([
      "atom",
      "A unit.",
      "Total order",
      "chain",
      "Lined up.",
    ]);
    expect(page.one("target")).toMatchObject({ kind: "term", name: "total order", anchor: "term-Total-order" });
    expect(page.all("term")[1].data.ids).toEqual(["term-Total-order"]);
  });

  test("a term defined twice is reported, and gets another anchor", () => {
    const page = rst(directive("glossary::", "", "atom", "   One.", "", "atom", "   Two."));
    expect(page.problems).toEqual(["6 duplicate-target"]);
    expect(page.all("target").map(({ anchor }) => anchor)).toEqual(["term-atom", "term-0"]);
  });

  test("terms in other scripts get anchors of their own", () => {
    const page = markdown(fence("{glossary}", "原子", ": A unit.", "", "関係", "  A set."));
    expect(page.all("target").map(({ anchor }) => anchor)).toEqual(["term-0", "term-1"]);
    expect(page.all("description").map(textOf)).toEqual(["A unit.", "A set."]);
  });
});

test("a labelled equation has Sphinx's anchor too", () => {
  expect(rst(directive("math:: a = b", ":label: same")).one("math").data.ids).toContain("equation-same");
});
