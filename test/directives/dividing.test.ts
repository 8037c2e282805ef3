import { describe, expect, test } from "vitest";
import { directive, fence, markdown, rst } from "./support.js";

describe("a directive's parts in reST", () => {
  test("without an argument, the first line starts the body, and options may follow it", () => {
    const page = rst(directive("NoTe:: One", "two.", ":class: Big_Box", "", "Three."));
    expect(page.shape).toBe("admonition.note(title.title(Note) paragraph(One\ntwo.) paragraph(Three.))");
    expect(page.one("admonition").data.classes).toEqual(["big-box"]);
    expect(page.problems).toEqual([]);
  });

  test("a role at the start of a line is not an option", () => {
    expect(rst(directive("tip::", ":strong:`Look` here.")).shape).toContain("paragraph(strong(Look) here.)");
  });

  test("an argument and an option may each take several lines", () => {
    const page = rst(directive("sidebar:: A long", "title", ":subtitle: and a", "   subtitle", "", "Body."));
    expect(page.shape).toContain("title.title(A long\ntitle) title.subtitle(and a\nsubtitle)");
  });

  test("the name option labels the node", () => {
    const page = rst(directive("note::", ":name: My Note", "", "Text."));
    expect(page.one("admonition").data.ids).toEqual(["my-note"]);
    expect(page.one("target")).toMatchObject({ name: "my note", anchor: "my-note" });
  });

  test("default-domain lets names go without their prefix", () => {
    const page = rst(".. default-domain:: als\n\n.. function:: top\n\n:func:`top`\n");
    expect(page.shape).toBe("entry.function(signature(top)) paragraph(reference.function(`top`))");
  });
});

describe("a directive's parts in Markdown", () => {
  test.each([
    ["field lines", [":caption: A: b", ":linenos:"]],
    ["a YAML block", ["---", "# why", 'caption: "A: b"', "linenos: true", "---"]],
    ["a YAML block scalar", ["---", "caption: |", "  A: b", "linenos:", "---"]],
  ])("options as %s", (_form, options) => {
    const page = markdown(fence("{code-block} text", ...options, "x"));
    expect(page.shape).toBe("container.figure(title.caption(A: b) code(x))");
    expect(page.one("code").firstLineNumber).toBe(1);
    expect(page.problems).toEqual([]);
  });

  test("the argument ends with the first line", () => {
    expect(markdown(fence("{topic} Title", "Body.")).shape).toBe(
      "container.topic(title.title(Title) paragraph(Body.))",
    );
  });
});

describe("faults", () => {
  test.each([
    ["warnign", "warning"],
    ["function", "als:function"],
    ["py:function", "als:function"],
    ["als:pred", "als:predicate"],
  ])("the unknown %s suggests %s, and keeps its text", (name, suggestion) => {
    const source = directive(`${name}:: first`, "", "Second.");
    const page = rst(source);
    expect(page.problems).toEqual(["1 unknown-directive"]);
    expect(page.messages[0]).toContain(`did you mean "${suggestion}"`);
    expect(page.one("code")).toMatchObject({ value: source.trimEnd(), data: { classes: ["problematic"] } });
  });

  test.each([
    ["no argument", directive("topic::", "", "Body."), 1],
    ["no body", directive("note::"), 1],
    ["a body where none is taken", directive("rubric:: Title", "", "Body."), 3],
    ["two words for one", directive("highlight:: c d"), 1],
  ])("%s keeps the source on the page", (_fault, source, line) => {
    const page = rst(source);
    expect(page.problems).toEqual([`${line} invalid-directive`]);
    expect(page.shape).toBe(`code(${source.trimEnd()})`);
  });

  test.each([
    [[":clas: a"], 2, 'did you mean "class"'],
    [[":constructor: a"], 2, "expected one of class, name"],
    [[":class: 42"], 2, "expected class names"],
    [[":class: a", ":class: b"], 3, "twice"],
  ])("a wrong option %j is reported, and the rest rendered", (options, line, message) => {
    const page = rst(directive("note::", ...options, "", "Text."));
    expect(page.problems).toEqual([`${line} invalid-directive`]);
    expect(page.messages[0]).toContain(message);
    expect(page.shape).toContain("paragraph(Text.)");
  });

  test.each([
    ["the argument", ["code:: alloy", "sig A {}"], 2],
    ["the name", ["code::", "sig A {}"], 2],
    ["the options", ["code::", ":linenos:", "sig A {}"], 3],
  ])("a body directly after %s is recovered", (_part, [head, ...lines], line) => {
    const page = rst(directive(head, ...lines));
    expect(page.problems).toEqual([`${line} invalid-directive`]);
    expect(page.shape).toBe("code(sig A {})");
  });
});

describe("text that is out of place", () => {
  test("an unknown option is reported and stays on the page", () => {
    const page = rst(directive("note::", ":Author: Ada", "", "Text."));
    expect(page.shape).toBe("admonition.note(title.title(Note) paragraph(Text.)) code(:Author: Ada)");
    expect(page.problems).toEqual(["2 invalid-directive"]);
  });

  test("a body on the line of a one-word argument is recovered", () => {
    const page = rst(".. als:module:: shelf Holds books.\n\n.. code:: alloy sig Book {}\n");
    expect(page.shape).toBe("moduleMarker(shelf) paragraph(Holds books.) code(sig Book {})");
    expect(page.problems).toEqual(["1 invalid-directive", "3 invalid-directive"]);
  });

  test("entries that share a line are told apart, but not inside a literal", () => {
    const page = rst(".. als:function:: top Not ``x .. als:sig:: No``. .. als:predicate:: full[s] .. als:sig:: Book");
    expect(page.all("signature").map(({ position }) => page.at(position))).toEqual(["top", "full[s]", "Book"]);
    expect(new Set(page.problems)).toEqual(new Set(["1 rst-syntax"]));
  });

  test.each([".. __hidden: no", ".. meta::\n   :name stray: text", ".. csv-table::\n   :url: rows.csv"])(
    "%j is reported",
    (text) => {
      expect(rst(text).problems).toEqual([expect.stringMatching(/rst-syntax|invalid-directive/)]);
    },
  );
});
