import type { Root } from "mdast";
import { unified } from "unified";
import { VFile } from "vfile";
import { expect, test } from "vitest";
import { restructuredText } from "../../src/read/rst/plugin.js";
import { textOf, walk } from "../../src/tree/walk.js";

test("a remark plugin works on a reST page", () => {
  const shout = () => (tree: Root) =>
    walk(tree, (node, parent) => {
      if (node.type === "text" && parent?.type === "emphasis") node.value = node.value.toUpperCase();
    });
  const processor = unified().use(restructuredText).use(shout);
  expect(textOf(processor.runSync(processor.parse("\uFEFF- one\r\n  *two*\r\n")))).toBe("one\nTWO");
});

test("problems and metadata are put on the file", () => {
  const file = new VFile({ path: "page.rst", value: ":order: 3\n\nso *a" });
  unified().use(restructuredText).parse(file);
  expect(file.messages).toMatchObject([{ ruleId: "rst-syntax", source: "alsdoc", line: 3, column: 4, fatal: false }]);
  expect(file.data.meta).toEqual({ order: 3 });
});

test("other files are not read", () => {
  const file = new VFile(".. include:: package.json");
  expect(textOf(unified().use(restructuredText).parse(file))).toBe(".. include:: package.json");
  expect(file.messages).toMatchObject([{ ruleId: "missing-file" }]);
});

test("input past a limit fails the file", () => {
  const file = new VFile("- ".repeat(200));
  expect(() => unified().use(restructuredText).parse(file)).toThrow(/nested/);
  expect(file.messages).toMatchObject([{ ruleId: "limit-exceeded", fatal: true }]);
});
