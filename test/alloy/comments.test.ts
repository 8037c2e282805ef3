import { describe, expect, test } from "vitest";
import { parseModule } from "../../src/alloy/parser.js";

const cut = (text, range) => range && text.slice(range.start, range.end);
const comments = (text) => parseModule(text).declarations.map(({ comment }) => cut(text, comment));

describe("a declaration's comment", () => {
  test.each([
    ["is the block above it", "/** a */\nprivate pred p {}", ["/** a */"]],
    ["is the block before it on its line", "/* a */ pred p {}", ["/* a */"]],
    ["is the last run of line comments", "-- a\n\n-- b\n// c\npred p {}", ["-- b\n// c"]],
    ["survives CRLF", "-- a\r\n-- b\r\npred p {}", ["-- a\r\n-- b"]],
    ["is not above a blank line", "-- a\n\npred p {}", [undefined]],
    ["is not at the end of the line above", "pred p {} -- a\npred q {}", [undefined, undefined]],
    ["leaves out the end of the line above", "pred p {} -- a\n-- b\npred q {}", [undefined, "-- b"]],
    ["is shared by sigs, unless one has its own", "-- a\nsig A,\n -- b\n B, C {}", ["-- a", "-- b", "-- a"]],
    ["may end a field's line", "sig A { -- a\n f: A, -- f\n g: A -- g\n}", [undefined, "-- f", "-- g"]],
    ["is above a field for preference", "sig A {\n -- f\n f: A -- x\n}", [undefined, "-- f"]],
    ["may be above a leading comma", "sig A { f: A\n -- g\n , g: A }", [undefined, undefined, "-- g"]],
    ["belongs to one enum member", "-- e\nenum E {\n -- a\n A,\n B, -- b\n C }", ["-- e", "-- a", "-- b", undefined]],
  ])("%s", (_, text, expected) => {
    expect(comments(text)).toEqual(expected);
  });
});

describe("a module's comment", () => {
  test.each([
    ["may come before the module line", "-- a\n\nmodule m\nsig A {}", "-- a"],
    ["may come after it", "module m\n\n/* a */\n\n-- b\nsig A {}", "/* a */"],
    ["may be directly above an open", "module m\n-- a\nopen n", "-- a"],
    ["may end the file", "module m\n-- a", "-- a"],
    ["is not a declaration's", "module m\n-- a\nsig A {}", undefined],
    ["is not a licence, if there is another", "/* Copyright Ann */\nmodule m\n-- a\n\nsig A {}", "-- a"],
    ["is the doc comment, of two", "-- a\nmodule m\n/** b */\n\nsig A {}", "/** b */"],
    ["may start a file with no module line", "-- a\n\nsig A {}", "-- a"],
    ["is not the first declaration's in such a file", "-- a\nsig A {}", undefined],
  ])("%s", (_, text, expected) => {
    expect(cut(text, parseModule(text).comment)).toBe(expected);
  });
});
