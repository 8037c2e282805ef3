import { expect, test } from "vitest";
import { fitsDeclaredType, sameType } from "../../src/alloy/types.js";

test.each([
  ["A->B", "A -> B"],
  ["set (A)", "(set A)"],
  ["(A -> B) -> C", "A -> (B -> C)"],
  ["A + (B & C)", "C & B + A"],
  ["A", "one A"],
  ["A -> B", "set A set -> set B"],
  ["this/A", "A"],
  ["boolean/Bool", "util/boolean/Bool"],
  ["r[A]", "A.r"],
  ["{a: A | no a}", "{ a:A|no a }"],
])("%j is the same type as %j", (a, b) => {
  expect([sameType(a, b), sameType(b, a)]).toEqual([true, true]);
});

test.each([
  ["A", "set A"],
  ["one A", "lone A"],
  ["A -> B", "B -> A"],
  ["A -> B", "one A -> B"],
  ["A -> B", "A -> one B"],
  ["(A + B) -> C", "A + B -> C"],
  ["A - (B - C)", "A - B - C"],
  ["a/T", "b/T"],
  ["seq/Int", "Int"],
  ["disj A", "A"],
  ["set", "set univ"],
])("%j is another type than %j", (a, b) => {
  expect([sameType(a, b), sameType(b, a)]).toEqual([false, false]);
});

const PARAMETERS = [
  { name: "r", type: "univ -> univ" },
  { name: "s", type: "set univ" },
];

test.each([
  ["set univ", "set (r.univ)", true],
  ["lone univ", "lone s", true],
  ["set s", "lone s", true],
  ["univ -> univ", "r", true],
  ["set r", "r", true],
  ["seq univ", "r + (Int -> s)", true],
  ["univ", "set (r.univ)", false],
  ["set univ", "r", false],
  ["set (univ.r)", "set (r.univ)", false],
  ["set", "set s", false],
  ["set univ", "set Node", false],
])("whether %j may stand for %j is %j", (documented, declared, expected) => {
  expect(fitsDeclaredType(documented, declared, PARAMETERS)).toBe(expected);
});
