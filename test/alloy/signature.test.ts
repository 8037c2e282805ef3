import { describe, expect, test } from "vitest";
import { parseSignature } from "../../src/alloy/signature.js";

describe("a documented signature", () => {
  test.each([
    ["function", "first", { keyword: "fun", text: "first", name: "first", parameters: undefined }],
    ["function", "prevs[e]", { name: "prevs", nameEnd: 5, parameters: [{ name: "e" }] }],
    ["function", "add [a, b: Int]", { parameters: ["a", "b"].map((name) => ({ name, type: "Int" })) }],
    ["function", "fun top(): lone  A", { text: "top()", parameters: [], returnType: "lone  A" }],
    ["function", "f /* a */ : /* b */ B", { text: "f /* a */", returnType: "/* b */ B" }],
    ["function", "sum[s: set Int]", { name: "sum" }],
    ["predicate", 'Book.add[t"]', { name: "add", nameEnd: 8, parameters: [{ name: "this" }, { name: 't"' }] }],
    ["predicate", "step[s, s': State]", { parameters: [{ name: "s" }, { name: "s'" }] }],
    ["macro", "twice[x] = x + x", { keyword: "let", name: "twice", text: "twice[x] = x + x" }],
    ["sig", "one sig True extends Bool", { keyword: "one sig", name: "True", text: "True extends Bool" }],
    ["sig", "abstract Shape", { keyword: "abstract sig", name: "Shape" }],
    ["sig", "enum Suit { Hearts, Clubs }", { keyword: "enum", name: "Suit" }],
    ["field", "var Book.pages: seq Page", { keyword: "var", name: "Book.pages", returnType: "seq Page" }],
    ["assertion", "assert Safe", { keyword: "assert", name: "Safe" }],
  ])("of a %s may be %j", (kind, text, expected) => {
    expect(parseSignature(kind, text)).toMatchObject({ signature: expected, fault: undefined });
  });

  test("gives offsets into the text as written", () => {
    const { start, uses } = parseSignature("function", "fun f[a: Node]: a.next");
    expect(start).toBe(4);
    expect(uses).toEqual([
      { name: "Node", start: 9, end: 13 },
      { name: "next", start: 18, end: 22 },
    ]);
  });
});

describe("a faulty signature", () => {
  test.each([
    ["f[a: A", "f", "Found the end of the text, expected `,` or `]`"],
    ["f[a]: A and so on", "f", "Found `on`, expected the end of the signature"],
    ["+[a, b]", "+", "Found `+`, expected a name"],
    ["", "", "Found the end of the text, expected a name"],
  ])("%j keeps its text and a name", (text, name, message) => {
    expect(parseSignature("function", text)).toMatchObject({ signature: { text, name }, fault: { message } });
  });

  test("keeps the parameters around a bad type", () => {
    const { signature, fault } = parseSignature("predicate", "p[a: set, b: B]");
    expect(signature.parameters.map(({ type }) => type)).toEqual(["set", "B"]);
    expect(fault.offset).toBe(8);
  });

  test("may have the keyword of another kind", () => {
    expect(parseSignature("function", "pred p").fault.message).toMatch(/^Found `pred`, expected `fun`/);
  });
});

test.each(["[a, b: Book, r: Book -> Shelf]: set Book", " [s: Shelf", "[x: 3 +]  ", "[] trailing"])(
  "signatures that share the parameters %j each get their own name and offsets",
  (list) => {
    for (const name of ["a", "longer_name"]) {
      const shared = parseSignature("predicate", name + list);
      const alone = parseSignature("predicate", `pred ${name}${list}`);
      expect(shared.signature).toEqual(alone.signature);
      expect(shared.uses.map(({ start }) => start + 5)).toEqual(alone.uses.map(({ start }) => start));
      expect(shared.fault && shared.fault.offset + 5).toBe(alone.fault?.offset);
    }
  },
);
