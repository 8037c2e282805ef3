import { describe, expect, test } from "vitest";
import { built, linted } from "../support/project.js";

const byName = (site) =>
  Object.fromEntries(site.symbols().map((symbol) => [`${symbol.module}/${symbol.name}`, symbol]));

describe("see-also", () => {
  const FILES = {
    "ring.rst": `.. als:module:: ring

.. als:predicate:: left[a, b]

   :also: \`\`right\`\`, across, line/right

.. als:predicate:: across[a]
`,
    "line.rst": ".. als:module:: line\n\n.. als:function:: right\n",
  };

  test("a bare name with no entry defines a sibling in its own module", () => {
    const site = built(FILES);
    expect(byName(site)["ring/right"]).toMatchObject({ kind: "predicate", url: "ring.html#ring/right", line: 5 });
    expect(site.article("ring")).toContain('id="ring/right"');
  });

  test("links are known from both ends", () => {
    const symbols = byName(built(FILES));
    expect(symbols["ring/left"].see).toEqual(["ring/right", "ring/across", "line/right"]);
    for (const name of ["ring/right", "ring/across", "line/right"]) expect(symbols[name].see).toEqual(["ring/left"]);
  });

  test("a source gives a sibling its signature, and an entry its definition", () => {
    const source = "module ring\npred left[a, b: univ] { a in b }\npred right[x: univ] {}\npred across[a: univ] {}\n";
    const site = built({ ...FILES, "ring.als": source });
    expect(byName(site)["ring/right"].parameters).toEqual(["x"]);
    expect(site.read("text/ring.txt")).toMatch(/\{ a in b \}[\s\S]*pred right\[x: univ\]/);
  });
});

describe("anchors", () => {
  const page = (...signatures) => ({
    "m.rst": `.. als:module:: deep/m\n\n${signatures.map((each) => `.. als:function:: ${each}\n`).join("\n")}`,
  });
  const urls = (...signatures) =>
    built(page(...signatures))
      .symbols()
      .slice(1)
      .map(({ url }) => url);

  test("of overloads do not shift when the entries are reordered", () => {
    const signatures = ["top [xs: set Int]", "top", "top[xs: Int -> Int]"];
    const expected = ["m.html#m/top-xs-set-Int", "m.html#m/top", "m.html#m/top-xs-Int-to-Int"];
    expect(urls(...signatures)).toEqual(expected);
    expect(urls(...signatures.toReversed())).toEqual(expected.toReversed());
  });

  test("after a plain module directive include those that Sphinx gives", () => {
    const article = built({ "m.rst": ".. module:: m\n\n.. als:function:: top\n" }).article("m");
    for (const id of ["module-m", "m/top", "top"]) expect(article).toContain(`id="${id}"`);
  });

  test("an entry that is written twice is reported, and both can be reached", () => {
    expect(linted(page("top[a]", "top[a]")).found).toEqual(["m.rst:5 duplicate-symbol"]);
    expect(new Set(urls("top[a]", "top[a]")).size).toBe(2);
  });
});

test("currentmodule continues a module on another page", () => {
  const site = built({
    "a.rst": ".. als:currentmodule:: m\n\n.. als:function:: extra\n",
    "m.rst": ".. als:module:: m\n\n.. als:function:: base\n\n   :also: extra\n",
  });
  expect(byName(site)["m/extra"]).toMatchObject({ url: "a.html#m/extra", see: ["m/base"] });
});

test("qualified names show the module", () => {
  const site = built({ "m.rst": ".. als:module:: deep/m\n\n.. als:function:: top\n" }, "--names", "qualified");
  expect(site.read("text/m.txt")).toContain("fun m.top");
});
