import { describe, expect, test } from "vitest";
import { read, shape } from "./support.js";

describe("hyperlinks", () => {
  test.each([
    ["named", "Alloy_\n\n.. _alloy: http://a.org/\n   b", "link[http://a.org/b](Alloy)"],
    ["a phrase", "`A:\nb`_\n\n.. _`a: B`: me@a.org", "link[mailto:me@a.org](A:\nb)"],
    ["anonymous", "a__ `b`__\n\n__ http://a\n.. __: http://b", "link[http://a](a) link[http://b](b)"],
    ["indirect", "a_\n\n.. _a: `b c`_\n.. _b c: http://c", "link[http://c](a)"],
    ["chained", "a_\n\n.. _a:\n.. _b: http://b", "link[http://b](a)"],
    ["embedded", "`a <http://a>`_ a_ `<b.html>`__", "link[http://a](a) link[http://a](a) link[b.html](b.html)"],
    ["an alias", "`text <a_>`__\n\n.. _a: http://a", "link[http://a](text)"],
    ["inline", "_`A spot` `a spot`_", "span(A spot) link[#a-spot](a spot)"],
  ])("%s", (_, text, wanted) => {
    expect(shape(text)).toBe(`p(${wanted})`);
  });

  test("a title is a target, unless a label has its name", () => {
    expect(read("`Top shelf`_\n\nTop shelf\n=========").all("link")[0].url).toBe("#top-shelf");
    expect(read("A_\n\nA\n=\n\n.. _a: http://a").all("link")[0].url).toBe("http://a");
  });

  test("an unknown name keeps its text, and gets a suggestion", () => {
    const page = read("See shelfs_.\n\n.. _shelves: http://a");
    expect(page).toMatchObject({ problems: ["1:5 broken-reference"], shape: "p(See shelfs_.)" });
    expect(page.messages[0]).toContain('did you mean "shelves"');
  });

  test.each([
    ["a cycle", ".. _a: b_\n.. _b: a_", "1:1 broken-reference"],
    ["a spare anonymous link", "a__", "1:1 broken-reference"],
    ["a spare anonymous target", "__ http://a", "1:1 broken-reference"],
    ["a title that two sections have", "A_\n\nA\n=\n\nA\n=", "1:1 broken-reference"],
    ["a name with two meanings", ".. _a: http://a\n.. _A: http://b", "2:1 duplicate-target"],
    ["a malformed target", ".. _a b", "1:1 rst-syntax"],
  ])("%s is reported", (_, text, problem) => {
    expect(read(text).problems).toEqual([problem]);
  });

  test("a name may be given twice for one address", () => {
    expect(read("`a <http://a>`_ `a <http://a>`_").problems).toEqual([]);
  });
});

describe("anchors", () => {
  const sectionIds = (text: string) =>
    read(text)
      .all("section")
      .map(({ data }) => data?.ids);

  test("sections get the ids that Sphinx gives", () => {
    expect(sectionIds("2. Über ß & co.\n===============\n\nA\n=\n\nA\n=\n\n本\n==")).toEqual([
      ["uber-sz-co"],
      ["a"],
      ["id1"],
      ["id2"],
    ]);
  });

  test("a label that took a section's id is its permalink", () => {
    expect(sectionIds(".. _sigs:\n\nSigs\n====\n\n.. _more:\n.. a comment\n\nB\n=")).toEqual([
      ["sigs", "id1"],
      ["b", "more"],
    ]);
  });

  test("labels are known to other pages, with the title of what they name", () => {
    const page = read(
      ".. _My Label:\n.. _other: `my label`_\n\n.. _top:\n\nThe *top*\n=========\n\n.. _plain:\n\ntext",
    );
    expect(page.all("target")).toMatchObject([
      { name: "top", anchor: "top", title: "The top" },
      { name: "plain", anchor: "plain", title: undefined },
    ]);
    expect(read(".. _b: a_\n\n.. _a:\n\nT\n=").all("target")).toMatchObject([
      { name: "a", anchor: "a", title: "T" },
      { name: "b", anchor: "a", title: "T" },
    ]);
  });

  test("a label with nothing shown after it still has an anchor", () => {
    expect(read("text\n\n.. _end:").all("indexMarker")).toMatchObject([{ data: { ids: ["end"] } }]);
  });

  test("a glossary term whose id is taken gets another, and its target follows", () => {
    const page = read(".. _term-atom:\n\ntext\n\n.. glossary::\n\n   atom\n      A thing.");
    expect(page.all("term")[0].data?.ids).toEqual(["term-0"]);
    expect(page.all("target").find(({ kind }) => kind === "term")?.anchor).toBe("term-0");
  });
});

describe("footnotes and citations", () => {
  test("automatic numbers pass over those that are written", () => {
    expect(shape("[#]_ [#b]_ [1]_ [*]_ [*]_\n\n.. [#b] b\n.. [1] one\n.. [#] c\n.. [*] d\n.. [*] e")).toBe(
      "p([3] [2] [1] [*] [†])note[2](p(b))note[1](p(one))note[3](p(c))note[*](p(d))note[†](p(e))",
    );
  });

  test("a note and its references lead to each other", () => {
    const page = read("[#a]_ [#a]_\n\n.. [#a] text");
    expect(page.all("footnoteReference")).toMatchObject([
      { identifier: "a", data: { ids: ["id1"] } },
      { identifier: "a", data: { ids: ["id2"] } },
    ]);
    expect(page.all("footnoteDefinition")).toMatchObject([{ identifier: "a", backlinks: ["id1", "id2"] }]);
  });

  test("a missing footnote is reported", () => {
    expect(read("a [2]_ [#]_")).toMatchObject({
      problems: ["1:3 broken-reference", "1:8 broken-reference"],
      shape: "p(a [2]_ [#]_)",
    });
  });

  test("a citation on another page is reached through a label", () => {
    const [target] = read(".. [Jackson12] A book.").all("target");
    expect(read("[JACKSON12]_").all("reference")).toMatchObject([{ role: "ref", target: target.name }]);
  });

  test("target-notes gives each address one footnote", () => {
    expect(shape("a_ b_\n\n.. _a:\n.. _b: http://a\n\n.. target-notes::")).toBe(
      "p(link[http://a](a) [1] link[http://a](b) [1])note[1](p(link[http://a](http://a)))",
    );
  });
});
