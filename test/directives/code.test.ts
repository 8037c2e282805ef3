import { describe, expect, test } from "vitest";
import { LimitExceeded } from "../../src/diagnostics/limits.js";
import { directive, rst } from "./support.js";

describe("code-block", () => {
  test("knows its language, its expectation and where its text starts", () => {
    const code = rst(directive("code-block:: Alloy", ":expect: no-instance", "", "run {", "  no univ }")).one("code");
    expect(code).toMatchObject({ lang: "alloy", expect: "no-instance", value: "run {\n  no univ }" });
    expect(code.origin).toMatchObject({ file: "page.rst", line: 4, column: 4 });
  });

  test("numbers, marks and dedents lines", () => {
    const options = [":lineno-start: 7", ":emphasize-lines: 1,3-,1-1", ":dedent: 1"];
    const code = rst(directive("sourcecode::", ...options, "", "  a", "  b", "  c", "  d")).one("code");
    expect(code).toMatchObject({ firstLineNumber: 7, emphasizedLines: [1, 3, 4], value: " a\n b\n c\n d" });
  });

  test.each([":expect: instanse", ":emphasize-lines: 3-1", ":emphasize-lines: 2-999999999999", ":dedent: 4"])(
    "%s is reported",
    (option) => {
      const page = rst(directive("code::", option, "", "a"));
      expect([page.shape, page.problems.length]).toEqual(["code(a)", 1]);
    },
  );

  test("highlight sets the language and the numbering of what follows", () => {
    const page = rst(
      `${directive("highlight:: c", ":linenothreshold: 2")}\n.. code:: \n\n   a\n\n.. code::\n\n   a\n   b\n`,
    );
    expect(page.all("code").map((code) => [code.lang, code.firstLineNumber])).toEqual([
      ["c", undefined],
      ["c", 1],
    ]);
  });
});

describe("literalinclude", () => {
  const files = { "m.als": "one\n-- start\n\tthree\nfour\n-- end\nsix\n" };
  const included = (...options) => rst(directive("literalinclude:: m.als", ...options), { files, codeLanguage: "c" });

  test.each([
    [[":lines: 1,6-"], "one\nsix"],
    [[":start-after: start", ":end-before: end", ":tab-width: 2"], "  three\nfour"],
    [[":start-at: four", ":end-at: --"], "four\n-- end"],
    [[":start-after: --", ":lines: 2"], "four"],
    [[":lines: 3", ":dedent:", ":prepend: {", ":append: }"], "{\nthree\n}"],
  ])("%j", (options, value) => {
    const page = included(...options);
    expect([page.one("code").value, page.problems]).toEqual([value, []]);
  });

  test("places its code in the included file", () => {
    const page = included(":lines: 4-5", ":lineno-match:", ":caption:", ":expect: error");
    expect(page.one("code")).toMatchObject({ lang: "alloy", firstLineNumber: 4, expect: "error" });
    expect(page.one("code").origin).toMatchObject({ file: "m.als", line: 4, column: 1 });
    expect(page.shape).toContain("title.caption(m.als)");
  });

  test.each([
    [[":start-at: nowhere"]],
    [[":lines: 9"]],
    [[":lines: 1,3", ":lineno-match:"]],
    [[":end-at: six", ":end-before: six"]],
  ])("%j is reported", (options) => expect(included(...options).problems).toEqual(["1 invalid-directive"]));

  test("a page cannot include a long file over and over", () => {
    const source = directive("literalinclude:: big.als").repeat(9);
    expect(() => rst(source, { files: { "big.als": "x".repeat(1024 * 1024) } })).toThrow(LimitExceeded);
  });

  test("a missing file is reported once, and named on the page", () => {
    const page = rst(directive("literalinclude:: gone.als"));
    expect([page.problems, page.shape]).toEqual([["1 missing-file"], "code(.. literalinclude:: gone.als)"]);
  });
});

describe("raw", () => {
  const html = directive("raw:: html", "", "<hr>");

  test("HTML is code unless a setting allows it", () => {
    expect(rst(html)).toMatchObject({ shape: "code(<hr>)", problems: ["1 unsafe-content"] });
    expect(rst(html, { rawHtml: true })).toMatchObject({ shape: "html(<hr>)", problems: [] });
  });

  test("another format is left out with a remark", () => {
    expect(rst(directive("raw:: latex", "", "\\newpage"))).toMatchObject({
      shape: "",
      problems: ["1 unsafe-content info"],
    });
  });

  test("a file is read, and a URL refused", () => {
    const options = { rawHtml: true, files: { "a.html": "<br>\n" } };
    expect(rst(directive("raw:: html", ":file: a.html"), options).shape).toBe("html(<br>)");
    expect(rst(directive("raw:: html", ":url: https://example.org/a.html"), options).problems).toEqual([
      "1 unsafe-content",
    ]);
  });
});

test("math parts its equations at blank lines", () => {
  const page = rst(directive("math:: a^2", ":label: square", "", "b &= c \\\\ d"));
  expect(page.all("math").map(({ value }) => value)).toEqual(["a^2", "\\begin{aligned}b &= c \\\\ d\\end{aligned}"]);
  expect(page.one("target").name).toBe("square");
});

test("parsed-literal keeps its lines and reads their markup", () => {
  expect(rst(directive("parsed-literal::", "", "a *b*", "  c")).shape).toBe("parsedLiteral(a emphasis(b)\n  c)");
});
