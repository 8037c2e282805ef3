import fc from "fast-check";
import { expect, test } from "vitest";
import { displayWidth } from "../../src/common/width.js";
import { renderText } from "../../src/write/text/render.js";
import { anyTree, grid, lostWords } from "./trees.js";

const RUNS = { seed: 20, numRuns: 150 };
const anyOptions = (min) =>
  fc.record({ fields: fc.constantFrom("inline", "stacked"), textWidth: fc.integer({ min, max: 100 }) });

test("no word is lost, at any width", () => {
  const property = fc.property(anyTree(), anyOptions(1), (tree, options) => {
    expect(lostWords(tree, renderText(tree, options))).toEqual([]);
  });
  fc.assert(property, RUNS);
});

test("prose keeps within the width, with no space at the end of a line", () => {
  const property = fc.property(anyTree({ rigid: false }), anyOptions(64), (tree, options) => {
    const lines = renderText(tree, options).split("\n");
    expect(lines.filter((line) => displayWidth(line) > options.textWidth || line.endsWith(" "))).toEqual([]);
  });
  fc.assert(property, RUNS);
});

test("a table's lines are all of one width, whatever it holds", () => {
  const property = fc.property(anyTree(), anyOptions(1), (tree, options) => {
    const lines = renderText(grid(["a", tree], ["b", "c"]), options)
      .trimEnd()
      .split("\n");
    fc.pre(lines[0].startsWith("+"));
    expect(new Set(lines.map(displayWidth)).size).toBe(1);
  });
  fc.assert(property, { ...RUNS, numRuns: 50 });
});

test("any characters at all give text without controls", () => {
  const words = fc.string({
    unit: fc.oneof(fc.string({ unit: "binary", maxLength: 1 }), fc.string({ unit: "binary-ascii" })),
  });
  const property = fc.property(anyTree({ words }), anyOptions(1), (tree, options) => {
    expect(renderText(tree, options)).not.toMatch(/[^\t\n\P{Cc}]/u);
  });
  fc.assert(property, RUNS);
});
