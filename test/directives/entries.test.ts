import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { textOf } from "../../src/tree/walk.js";
import { directive, fence, markdown, rst, sketch } from "./support.js";

const entry = (...lines) => rst(directive("als:function:: top[s: Shelf]", "", ...lines));
const fieldsOf = (page) => page.one("descriptionList").children.map(textOf);

describe("modules", () => {
  test.each([
    ["als:module:: a/b", { name: "a/b", form: "declared" }],
    ["module:: a", { name: "a", form: "plain" }],
    ["als:currentmodule:: a", { name: "a", form: "current" }],
    ["currentmodule:: None", { name: "", form: "current" }],
    ["als:automodule:: a", { form: "declared", pull: { members: undefined, exclude: [] } }],
  ])("%s", (head, marker) => {
    expect(rst(directive(head)).one("moduleMarker")).toMatchObject(marker);
  });

  test("automodule's options say what to pull, and its body follows it", () => {
    const page = rst(
      directive("als:automodule:: m", ":members: a, b", ":exclude-members: c", ":synopsis: S.", "", "Hi."),
    );
    expect(page.one("moduleMarker")).toMatchObject({ synopsis: "S.", pull: { members: ["a", "b"], exclude: ["c"] } });
    expect(page.shape).toBe("moduleMarker(m) paragraph(Hi.)");
  });
});

describe("signatures", () => {
  test("are kept as written, without the keyword", () => {
    const page = rst(directive("ALS:Function:: fun add [a, b:Int]: Int"));
    const signature = page.one("signature");
    expect(signature).toMatchObject({ keyword: "fun", name: "add", parameters: ["a", "b"], returnType: "Int" });
    expect([signature.value, page.at(signature.position)]).toEqual(["add [a, b:Int]: Int", "add [a, b:Int]: Int"]);
    expect(page.at(page.one("entry").directive.position)).toBe("ALS:Function");
  });

  test("may be several, and go on inside brackets", () => {
    const page = rst(directive("als:predicate:: lt[a: A,", "   b: B]", "gt[a, b]", ":noindex:"));
    expect(page.shape).toBe("entry.predicate(signature(lt[a: A, b: B]) signature(gt[a, b]))");
    expect(page.one("entry").noIndex).toBe(true);
    expect(page.problems).toEqual([]);
  });

  test("a wrong type is left for lint; a missing name or bracket is reported", () => {
    expect(rst(directive("als:predicate:: whole[s: set]")).problems).toEqual([]);
    const unclosed = rst(directive("als:predicate:: whole[s"));
    expect([unclosed.problems, unclosed.one("signature").name]).toEqual([["1 invalid-directive"], "whole"]);
    const nameless = rst(directive("als:predicate:: [s]"));
    expect([nameless.problems, nameless.shape]).toEqual([["1 invalid-directive"], "code(.. als:predicate:: [s])"]);
  });

  test.each(["Gives the top book.", "The top.", "Top.", "See ``bottom``."])("%j under one is body", (prose) => {
    const page = rst(directive("als:function:: top", prose));
    expect(page.one("entry").children.map(({ type }) => type)).toEqual(["signature", "paragraph"]);
    expect(page.problems).toEqual(["2 rst-syntax"]);
  });
});

describe("fields", () => {
  test("have their labels, in written order", () => {
    const page = entry(":rtype: Book", ":since: *2.0*", ":returns: A", "   book.", ":expand: ``a.b``", ":also: end");
    expect(fieldsOf(page).join("|")).toBe("Return type|Book|since|2.0|Returns|A\nbook.|Expands to|a.b|See Also|end");
    expect(page.one("entry").returns).toBe("A book.");
  });

  test("may follow the signature directly, or the prose", () => {
    const page = rst(directive("als:function:: top", ":rtype: A", ":noindex:", "", "Prose.", "", ":also: end"));
    const { children, noIndex } = page.one("entry");
    expect(children.map(({ type }) => type)).toEqual(["signature", "descriptionList", "paragraph", "descriptionList"]);
    expect([noIndex, page.problems]).toEqual([true, []]);
  });

  test.each([
    ["``lone  Book``", "lone  Book"],
    ["Book -> *next_", "Book -> *next_"],
    ["``Int``, never negative", "Int"],
  ])("the return type in %s has its exact place", (value, type) => {
    const page = entry(`:rtype:  ${value}`);
    const { text, position } = page.one("entry").returnType;
    expect([text, page.at(position), page.one("inlineCode").lang]).toEqual([type, type, "alloy"]);
    expect(page.problems).toEqual([]);
  });

  test("a role in a type stays a reference, and prose is no type", () => {
    const page = entry(":rtype: set :als:sig:`Book`");
    expect(page.shape).toContain("paragraph(set reference.sig(`Book`))");
    expect(page.one("entry").returnType.text).toBe("set Book");
    expect(entry(":rtype: the type of ``s``").one("entry").returnType).toBeUndefined();
  });

  test("one parameter is a line", () => {
    expect(entry(":arg set Shelf s: any shelf.").shape).toContain(
      "term(Arguments) description(paragraph(strong(s) (`set Shelf`) -- any shelf.))",
    );
  });

  test("several are a list, with types from either field", () => {
    const page = entry(":type s: ``Shelf``", ":rtype: A", ":param s: where.", ":param Int a, b: ends.", ":param n:");
    expect(page.all("listItem").map(textOf)).toEqual(["s (Shelf) -- where.", "a, b (Int) -- ends.", "n"]);
    const places = page
      .one("entry")
      .parameters.map(({ name, type }) => [page.at(name.position), type && page.at(type.position)]);
    expect(places).toEqual([
      ["s", "Shelf"],
      ["a", "Int"],
      ["b", "Int"],
      ["n", undefined],
    ]);
  });

  test("see-also names split at commas outside brackets, each with its place", () => {
    const page = entry(":also: a, ``max[x, y]``,", "   `m/b`, ``c, d``, :als:pred:`e`, the guide, Sig.f.");
    const references = page.all("reference");
    expect(references.map(({ role, target }) => `${role} ${target}`).join("; ")).toBe(
      "also a; also max[x, y]; also m/b; also c; also d; predicate e; also Sig.f",
    );
    expect(page.at(references[2].position)).toBe("`m/b`");
    expect(fieldsOf(page)[1]).toBe("a, max[x, y], m/b, c, d, e, the guide, Sig.f.");
  });
});

describe("in Markdown", () => {
  test("an entry is the same as in reST", () => {
    const lines = (tick) => [
      `:param s: a ${tick}Shelf${tick}.`,
      `:rtype: ${tick}Book${tick}`,
      ":also: end",
      "",
      "Text.",
    ];
    const page = markdown(fence("{als:function} top[s: Shelf]", ...lines("`")));
    expect(page.shape).toBe(entry(...lines("``")).shape);
    expect(page.at(page.one("entry").returnType.position)).toBe("Book");
  });

  test("a line inside a fence is no field", () => {
    const page = markdown(fence("{als:sig} A", "```{code-block}", ":expect: skip", "", ":rtype: x", "```"));
    expect(page.shape).toBe("entry.sig(signature(A) code(:rtype: x))");
  });
});

describe("an entry on one line", () => {
  test.each([
    [
      "f[x] :return: All of ``x``. :rtype: ``A -> B`` :also: ``g``, h Prose here.",
      "Returns|All of x.|Return type|A -> B|See Also|g, h",
    ],
    [
      "f[x] :param Int x: the size :rtype: set A -> B Prose here.",
      "Arguments|x (Int) -- the size|Return type|set A -> B",
    ],
    ["f[x] Prose here. :also: g", "See Also|g"],
  ])("%s", (line, fields) => {
    const page = rst(directive(`als:function:: ${line}`));
    const { children } = page.one("entry");
    expect(fieldsOf(page).join("|")).toBe(fields);
    expect([children[0].value, textOf(children.at(-1))]).toEqual(["f[x]", "Prose here."]);
    expect(page.problems).toEqual(["1 rst-syntax"]);
  });

  test("a double colon starts code, and places hold", () => {
    const page = rst(directive("als:function:: f :rtype: ``A`` Use ``a:: b`` so:: run { some f }"));
    expect(page.one("entry").children.slice(2).map(sketch)).toEqual([
      "paragraph(Use `a:: b` so:)",
      "code(run { some f })",
    ]);
    expect(page.at(page.one("entry").returnType.position)).toBe("A");
  });

  test("loses no word, whatever it holds", () => {
    const piece = fc.constantFrom(
      "word",
      "``word``",
      ":rtype:",
      ":also:",
      ":param word:",
      ":return:",
      "word,",
      "::",
      "[",
      "]",
      "`",
    );
    const keepsWords = fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
      const line = pieces.join(" ");
      const shown = textOf(rst(directive(`als:function:: f ${line}`)).tree);
      expect(shown.split("word").length).toBe(line.split("word").length);
    });
    fc.assert(keepsWords, { seed: 1, numRuns: 500 });
  });
});

test.each(["``full[s] and tidy[s]``", "True (if so).", "Note: this is so."])(
  "%j under a signature is its body",
  (text) => {
    const page = rst(directive("als:predicate:: neat[s]", text));
    expect(page.all("signature").map(({ value }) => value)).toEqual(["neat[s]"]);
    expect([page.all("paragraph").length, page.problems]).toEqual([1, ["2 rst-syntax"]]);
  },
);

test.each(["Identity.", "2 times s.", "(Old) unused.", "*Always* empty."])(
  "%j after a signature is its body",
  (text) => {
    const page = rst(directive(`als:function:: same[s] ${text}`));
    expect(page.one("signature").value).toBe("same[s]");
    expect([page.all("paragraph").length, page.problems]).toEqual([1, ["1 rst-syntax"]]);
  },
);
