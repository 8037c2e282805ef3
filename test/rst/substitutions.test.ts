import { expect, test } from "vitest";
import { read, shape } from "./support.js";

test.each([
  ["markup and other substitutions", "|a|\n\n.. |a| replace:: *x* |b c|\n.. |b\n   c| replace:: y", "emphasis(x) y"],
  ["the exact case first", "|a| |A| |B|\n\n.. |a| replace:: 1\n.. |A| replace:: 2\n.. |b| replace:: 3", "1 2 3"],
  ["a link", "|a|_\n\n.. |a| replace:: x\n.. _a: http://a", "link[http://a](x)"],
  ["characters, trimmed", "a |-| b\n\n.. |-| unicode:: U+2014 65 .. a dash\n   :trim:", "a—Ab"],
  ["a date", "|d|\n\n.. |d| date:: %A %-d %B %Y, %H:%M", "Tuesday 5 March 2024, 14:07"],
  ["the built-in ones", "|project| |version| |release| |today|", "Shelves 2.1 2.1 Mar 05, 2024"],
  ["the standard entities", ".. include:: <isonum.txt>\n\n|copy| |rarr|", "© →"],
])("%s", (_, text, wanted) => {
  expect(shape(text)).toBe(`p(${wanted})`);
});

test("an image is inline, and its name is its alternative text", () => {
  expect(read("a |logo|\n\n.. |logo| image:: l.png").all("paragraph")[0].children[1]).toMatchObject({
    type: "image",
    alt: "logo",
  });
});

test("a title's id comes from what is written, and its label's title from what is shown", () => {
  const page = read(".. _a:\n\n|project|\n=========");
  expect(page.all("section")[0].data?.ids).toEqual(["project", "a"]);
  expect(page.all("target")[0].title).toBe("Shelves");
});

test("the prolog and epilog are read around the page", () => {
  const options = { prolog: ".. |a| replace:: x", epilog: ".. _b: http://b" };
  expect(read(":orphan:\n\n|a| b_", {}, options)).toMatchObject({
    shape: "p(x link[http://b](b))",
    meta: { orphan: true },
  });
  expect(read("text", {}, { prolog: "*a" }).messages[0]).toMatch(/^in the prolog/);
});

test.each([
  ["an unknown one", "a |b|", "1:3 broken-reference", "|b|"],
  ["a cycle", "|a|\n\n.. |a| replace:: x |a|", "3:20 rst-syntax", "x |a|"],
  ["a second definition", "|a|\n\n.. |a| replace:: x\n.. |a| replace:: y", "4:1 duplicate-target", "y"],
  ["a definition with no directive", ".. |a| words", "1:1 rst-syntax", "words"],
  ["a block in one", ".. |a| note:: words", "1:1 rst-syntax", "words"],
  ["a target in one", ".. |a| replace:: _`words`", "1:1 rst-syntax", "words"],
  ["replace on its own", ".. replace:: words", "1:1 invalid-directive", "words"],
  ["a code that is no character", ".. |a| unicode:: U+110000", "1:1 invalid-directive", "U+110000"],
])("%s is reported and keeps its text", (_, text, problem, kept) => {
  expect(read(text)).toMatchObject({ problems: [problem], shape: expect.stringContaining(kept) });
});
