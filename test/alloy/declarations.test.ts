import { describe, expect, test } from "vitest";
import { parseModule } from "../../src/alloy/parser.js";

function parse(text) {
  const module = parseModule(text);
  expect(module.faults).toEqual([]);
  return module;
}

const heads = (text) =>
  parse(text).declarations.map(({ kind, keyword, text, returnType }) => [kind, keyword, text, returnType]);

test("reads the module line and the opens", () => {
  const module = parse("module shop/cart[exactly Item, User]\nprivate open util/ordering[Item] as ord\nopen prices");
  expect(module.name).toBe("shop/cart");
  expect(module.parameters).toEqual([
    { name: "Item", exactly: true },
    { name: "User", exactly: false },
  ]);
  expect(module.opens).toMatchObject([
    { path: "util/ordering", arguments: ["Item"], alias: "ord", isPrivate: true },
    { path: "prices", arguments: [], alias: undefined, isPrivate: false },
  ]);
});

describe("sigs", () => {
  test("that are declared together each get the parent and the fields", () => {
    expect(heads("abstract sig A, B extends C { var f: lone X } { some f }")).toEqual([
      ["sig", "abstract sig", "A extends C", undefined],
      ["sig", "abstract sig", "B extends C", undefined],
      ["field", "var", "A.f", "lone X"],
      ["field", "var", "B.f", "lone X"],
    ]);
  });

  test("include an enum and its members", () => {
    expect(heads("enum Suit { Hearts }")).toEqual([
      ["sig", "enum", "Suit", undefined],
      ["sig", "one sig", "Hearts extends Suit", undefined],
    ]);
  });

  test("pass their privacy to their fields", () => {
    const { declarations } = parse("private sig A { f: A } sig B { private g: A, h: A }");
    expect(declarations.filter(({ isPrivate }) => !isPrivate).map(({ name }) => name)).toEqual(["B", "B.h"]);
  });
});

describe("functions, predicates and macros", () => {
  test("have their head on one line, without comments", () => {
    expect(heads("fun  near [\n  a: A, -- from\n  b: B\n]: set   A { a }")).toEqual([
      ["function", "fun", "near [a: A, b: B]", "set A"],
    ]);
  });

  test("list a receiver first", () => {
    const [add] = parse("pred Book.add(disj a, b: set Name) {}").declarations;
    expect(add.name).toBe("add");
    expect(add.text.slice(0, add.nameEnd)).toBe("Book.add");
    expect(add.parameters).toEqual([
      { name: "this", type: "Book" },
      { name: "a", type: "disj set Name" },
      { name: "b", type: "disj set Name" },
    ]);
  });

  test("tell empty brackets from none", () => {
    const { declarations } = parse("pred p {} pred q[] {} let m[x] = x let n { p }");
    expect(declarations.map(({ parameters }) => parameters)).toEqual([undefined, [], [{ name: "x" }], undefined]);
  });
});

test("facts and assertions are declarations only when they have a name", () => {
  const module = parse('fact {} fact "in words" {} fact Named {} assert Safe {}');
  expect(module.declarations.map(({ kind, name }) => `${kind} ${name}`)).toEqual(["fact Named", "assertion Safe"]);
  expect(module.paragraphs).toHaveLength(4);
});

test("ranges cover each construct and no more", () => {
  const text = "let m = a + b\none sig A {}\nrun p for 3\nsafe: check q for 2 but 1.. steps expect 0";
  const { paragraphs, commands, declarations } = parse(text);
  const cut = ({ start, end }) => text.slice(start, end);
  expect(paragraphs.map(cut)).toEqual(text.split("\n"));
  expect(commands.map(({ kind, range }) => [kind, range])).toEqual([
    ["run", paragraphs[2]],
    ["check", paragraphs[3]],
  ]);
  expect(declarations.map(({ nameRange }) => cut(nameRange))).toEqual(["m", "A"]);
});
