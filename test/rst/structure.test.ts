import { describe, expect, test } from "vitest";
import { read, shape } from "./support.js";

describe("include", () => {
  const files = { "part.txt": "B\n-\n\none START two\nthree END four\n" };

  test("the file is read as if it stood there", () => {
    expect(shape("A\n=\n\n.. include:: part.txt\n\nfive", files)).toBe(
      "section(h1(A)section(h2(B)p(one START two\nthree END four)p(five)))",
    );
  });

  test.each([
    [":start-line: 3\n   :end-line: -1", "p(one START two)"],
    [":start-after: one START t\n   :end-before: END", "p(wo\nthree)"],
    [":start-line: 4\n   :literal:", "code(three END four)"],
  ])("%j picks a part", (options, wanted) => {
    expect(shape(`.. include:: part.txt\n   ${options}`, files)).toBe(wanted);
  });

  test("a missing marker and a cycle are reported", () => {
    expect(read(".. include:: part.txt\n   :end-before: NOWHERE", files).problems).toEqual(["1:1 invalid-directive"]);
    expect(read(".. include:: a", { a: "x\n\n.. include:: a" })).toMatchObject({
      problems: ["a:3:1 invalid-directive"],
      shape: "p(x)",
    });
  });
});

describe("the outline", () => {
  const sections = "A\n=\n\n`B <http://b>`__\n----------------\n\nC\n=\n";

  test("contents links to sections, down to its depth", () => {
    expect(shape(`.. contents::\n\n${sections}`)).toContain(
      "topic(title(Contents)list(item(p(link[#a](A))list(item(p(link[#b](B)))))item(p(link[#c](C)))))",
    );
    expect(shape(`.. contents:: Here\n   :depth: 1\n\n${sections}`)).toContain(
      "topic(title(Here)list(item(p(link[#a](A)))item(p(link[#c](C)))))",
    );
  });

  test("local contents lists its own section's", () => {
    expect(shape("A\n=\n\n.. contents::\n   :local:\n\nB\n-\n\nC\n=")).toContain("topic(list(item(p(link[#b](B)))))");
  });

  test("sectnum numbers titles and leaves their ids", () => {
    const page = read(".. sectnum::\n   :start: 3\n   :suffix: .\n\nA\n=\n\nB\n-");
    expect(page.shape).toBe("section(h1(span(3. )A)section(h2(span(3.1. )B)))");
    expect(page.all("section")[1].data?.ids).toEqual(["b"]);
  });
});

describe("classes", () => {
  test("they go to the next block, even in the next section", () => {
    expect(read("A\n=\n\n.. rst-class:: Advanced\n.. _b:\n\nB\n=").all("section")[1].data?.classes).toEqual([
      "advanced",
    ]);
  });

  test("they go to each block of a body", () => {
    const paragraphs = read(".. rst-class:: a b\n\n   x\n\n   y\n\nz").all("paragraph");
    expect(paragraphs.map(({ data }) => data?.classes)).toEqual([["a", "b"], ["a", "b"], undefined]);
  });

  test("one with nothing after it is reported", () => {
    expect(read("x\n\n.. rst-class:: a").problems).toEqual(["3:1 invalid-directive"]);
  });
});

describe("roles", () => {
  test("a new role has its name as a class, and does what its base does", () => {
    const page = read(".. role:: red\n.. role:: c(code)\n   :language: c\n\n:red:`a` :c:`b`");
    expect(page.all("phrase")).toMatchObject([{ data: { classes: ["red"] } }]);
    expect(page.all("inlineCode")).toMatchObject([{ value: "b", lang: "c" }]);
  });

  test("a raw role is shown as text unless raw HTML is allowed", () => {
    const text = ".. role:: h(raw)\n   :format: html\n\n:h:`<br>`";
    expect(read(text)).toMatchObject({ problems: ["4:1 unsafe-content"], shape: "p(literal(<br>))" });
    expect(shape(text, {}, { rawHtml: true })).toBe("p(html(<br>))");
  });

  test("the default role holds until it is reset", () => {
    expect(shape(".. default-role:: sub\n\n`a`\n\n.. default-role::\n\n`b`")).toBe("p(sub(a))p(cite(b))");
  });

  test.each([".. role:: a(nope)", ".. role:: a b", ".. default-role:: nope"])("%j is reported", (text) => {
    expect(read(text).problems).toEqual(["1:1 invalid-directive"]);
  });
});
