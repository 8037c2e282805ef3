import { describe, expect, test } from "vitest";
import { markdown, rst } from "./support.js";

describe.each([
  ["reST", (name, text) => rst(`:${name}:\`${text}\`\n`)],
  ["Markdown", (name, text) => markdown(`{${name}}\`${text}\`\n`)],
])("in %s", (_syntax, role) => {
  test.each([
    ["ALS:Func", "m/top", "reference.function(`m/top`)", "m/top", false],
    ["als:pred", "~m/lt[a, b/c]", "reference.predicate(`lt[a, b/c]`)", "m/lt[a, b/c]", true],
    ["als:field", "its books <Shelf.books>", "reference.field(`its books`)", "Shelf.books", true],
    ["mod", "m", "reference.module(`m`)", "m", false],
    ["ref", "a <: b <domain>", "reference.ref(a <: b)", "domain", true],
    ["doc", "../a", "reference.doc(../a)", "../a", false],
    ["numref", "Figure %s <plot>", "reference.ref(plot)", "plot", false],
    ["eq", "sum", "reference.ref((sum))", "sum", true],
  ])("%s %s is a reference", (name, text, shape, target, hasTitle) => {
    const page = role(name, text);
    expect(page.shape).toBe(`paragraph(${shape})`);
    expect(page.one("reference")).toMatchObject({ target, hasTitle });
  });

  test.each([
    ["als:sig", "!~m/Book", "`Book`"],
    ["sub", "2", "phrase.sub(2)"],
    ["code", "a\\b", "`a\\b`"],
    ["math", "\\alpha", "inlineMath(\\alpha)"],
    ["command", "ls", "strong(ls)"],
    ["menuselection", "&File --> A && B", "phrase.span(File ‣ A & B)"],
    ["file", "a/{name}.als", "phrase.span(`a/`emphasis(`name`)`.als`)"],
  ])("%s %s", (name, text, shape) => expect(role(name, text).shape).toBe(`paragraph(${shape})`));

  test("abbr explains itself", () => {
    expect(role("abbr", "DAG (no cycles)").one("phrase")).toMatchObject({
      title: "no cycles",
      children: [{ value: "DAG" }],
    });
  });

  test("index shows its title and files its entry", () => {
    const page = role("index", "scopes <pair: exact; scope>");
    expect(page.shape).toBe("paragraph(phrase.span(scopes))");
    expect(page.one("phrase").indexEntries).toContainEqual({ term: "scope", subterm: "exact" });
  });

  test("pep and rfc need a number", () => {
    expect(role("pep", "8").one("link").url).toBe("https://peps.python.org/pep-0008/");
    expect(role("rfc", "20#section-2").one("link").url).toBe(
      "https://datatracker.ietf.org/doc/html/rfc20.html#section-2",
    );
    expect(role("pep", "eight")).toMatchObject({ shape: "paragraph(eight)", problems: ["1 invalid-directive"] });
  });

  test("an unknown role is reported with a suggestion, and keeps its text", () => {
    const page = role("als:function", "top");
    expect(page.problems).toEqual(["1 unknown-role"]);
    expect(page.messages[0]).toContain('did you mean "als:func"');
    expect(page.one("inlineCode").value).toMatch(/als:function.`top`/);
  });
});

test("text without a role has the default one", () => {
  expect(rst("`a`\n").shape).toBe("paragraph(reference.any(a))");
  expect(rst("`a`\n", { defaultRole: "title-reference" }).shape).toBe("paragraph(phrase.cite(a))");
});

test("an escaped angle bracket starts no target", () => {
  expect(rst(":term:`Seq \\<A>`\n").one("reference").target).toBe("Seq <A>");
});
