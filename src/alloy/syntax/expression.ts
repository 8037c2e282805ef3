// Expressions are read with a stack of pending operators, so only brackets and binders recurse. No tree is built.
import type { Token } from "../lexer.js";
import { NEW_KEYWORDS } from "../words.js";
import { type Cursor, isPrime, isWord } from "./cursor.js";
import { quote } from "./describe.js";
import { atSigReference, bind, declaredName, isName, path, sigReference, variableName } from "./names.js";
import { allowsBinder, Level, type Operator, PREFIXES, readInfix } from "./operators.js";
import { atParagraph } from "./recovery.js";

const QUANTIFIERS = new Set(["all", "no", "some", "lone", "one", "sum"]);
const CONSTANTS = new Set(["iden", "this", "fun/min", "fun/max", "fun/next"]);
/** Written like a function: `disj[a, b]`, `a.sum`. */
const BUILT_IN_CALLS = new Set(["disj", "int", "sum", "pred/totalOrder"]);

export function expression(cursor: Cursor): void {
  cursor.descend();
  const pending: Operator[] = [];
  let isOpenEnded: boolean;
  do {
    prefixes(cursor, pending);
    isOpenEnded = !atBinder(cursor);
    if (isOpenEnded) operand(cursor, pending);
    else binder(cursor, pending);
  } while ((isOpenEnded || cursor.at(";")) && infix(cursor, pending));
  reduce(cursor, pending, 0);
  cursor.ascend();
}

/** Finishes the pending operators whose last operand cannot hold an operator of this level. */
function reduce(cursor: Cursor, pending: Operator[], level: number): void {
  for (let top = pending.at(-1); top && (top.operandLevel > level || level === 0); top = pending.at(-1)) {
    cursor.postfix?.push(top);
    pending.pop();
  }
}

function prefixes(cursor: Cursor, pending: Operator[]): void {
  for (let prefix = PREFIXES.get(cursor.token.text); prefix; prefix = PREFIXES.get(cursor.token.text)) {
    if (prefix.level < (pending.at(-1)?.operandLevel ?? 0) || atBinder(cursor)) return;
    const following = cursor.peek(1);
    if (following.text === "[" && BUILT_IN_CALLS.has(prefix.text)) return;
    if (isName(cursor, cursor.token) && !startsOperand(following)) return;
    pending.push(prefix);
    cursor.next();
  }
}

function startsOperand({ kind, text }: Token): boolean {
  return kind === "name" || text === "(" || text === "{" || text === "all" || PREFIXES.has(text);
}

function infix(cursor: Cursor, pending: Operator[]): boolean {
  if (cursor.at("else") && !closeImplication(cursor, pending)) return false;
  if (atNegativeNumber(cursor)) return false;
  const operator = readInfix(cursor);
  if (!operator) return false;
  reduce(cursor, pending, operator.level);
  pending.push(operator);
  return true;
}

/** The Analyzer reads `a - 1` as a difference, but `a' - 1` as `a'` and then -1. */
function atNegativeNumber(cursor: Cursor): boolean {
  if (!cursor.at("-") || cursor.peek(1).kind !== "number") return false;
  const before = cursor.peek(-1);
  return isPrime(before) || before.text === "String" || before.text === "steps";
}

/** An `else` belongs to the nearest `=>` that has none. */
function closeImplication(cursor: Cursor, pending: Operator[]): boolean {
  for (let top = pending.at(-1); top && top.level >= Level.implies; top = pending.at(-1)) {
    cursor.postfix?.push(top);
    pending.pop();
    if (top.text === "=>") return true;
  }
  return false;
}

function operand(cursor: Cursor, pending: Operator[]): void {
  const { text } = cursor.token;
  const level = pending.at(-1)?.level;
  if (BUILT_IN_CALLS.has(text) && level !== Level.closure && (level === Level.join || cursor.peek(1).text === "[")) {
    cursor.postfix?.push({ text, arity: 0 });
    cursor.next();
  } else {
    atom(cursor);
    primes(cursor);
  }
  while (cursor.accept("[")) {
    reduce(cursor, pending, Level.join);
    if (cursor.accept("]")) continue;
    do {
      expression(cursor);
      cursor.postfix?.push({ text: "[]", arity: 2 });
    } while (cursor.accept(","));
    cursor.expect("]", "`,` or `]`");
  }
}

function primes(cursor: Cursor): void {
  while (isPrime(cursor.token)) {
    cursor.postfix?.push({ text: "'", arity: 1 });
    cursor.next();
  }
}

function atom(cursor: Cursor): void {
  if (cursor.accept("(")) {
    expression(cursor);
    cursor.expect(")");
  } else if (cursor.at("{")) {
    if (atVariables(cursor, 1)) comprehension(cursor);
    else block(cursor);
  } else {
    const text = leaf(cursor);
    cursor.postfix?.push({ text, arity: 0 });
  }
}

function leaf(cursor: Cursor): string {
  const { kind, text } = cursor.token;
  if (atSigReference(cursor)) return sigReference(cursor).text;
  if (kind === "number" || kind === "string" || CONSTANTS.has(text)) return cursor.next().text;
  if (text === "-" && cursor.peek(1).kind === "number") return cursor.next().text + cursor.next().text;
  if (cursor.accept("@")) {
    const field = path(cursor, "the name of a field");
    cursor.use(field);
    return field.text;
  }
  if (text === "all") return cursor.fail("variables after it, as in `all x: A | …`");
  if (PREFIXES.has(text) && startsOperand(cursor.peek(1))) return cursor.fail("brackets around it and its operand");
  const reserved = [text, cursor.peek(-1).text].find((word) => NEW_KEYWORDS.has(word));
  return cursor.fail(`an expression${reserved ? `: since Alloy 6, ${quote(reserved)} cannot be a name` : ""}`);
}

export function block(cursor: Cursor): void {
  cursor.expect("{");
  while (!cursor.accept("}")) {
    if (cursor.isDone || cursor.at(")") || cursor.at("]") || atParagraph(cursor, cursor.index)) cursor.fail("`}`");
    expression(cursor);
  }
}

/** Whether `a, b:` comes `distance` tokens ahead, which tells `some a: A | …` from `some a`. */
export function atVariables(cursor: Cursor, distance: number): boolean {
  let ahead = distance;
  for (const modifier of ["var", "private", "disj"]) {
    if (cursor.peek(ahead).text === modifier && isWord(cursor.peek(ahead + 1))) ahead++;
  }
  while (isWord(cursor.peek(ahead)) && !cursor.peek(ahead).text.includes("/")) {
    ahead++;
    while (isPrime(cursor.peek(ahead))) ahead++;
    const { text } = cursor.peek(ahead++);
    if (text !== ",") return text === ":";
  }
  return false;
}

function atBinder(cursor: Cursor): boolean {
  const { text } = cursor.token;
  if (text === "let") return true;
  if (!QUANTIFIERS.has(text)) return false;
  // In `a: one A, b: B`, the `one` is a multiplicity.
  const before = cursor.peek(-1).text;
  if (before === ":" || before === "disj") return false;
  return atVariables(cursor, 1) && !(cursor.peek(1).text === "var" && isWord(cursor.peek(2)));
}

function binder(cursor: Cursor, pending: Operator[]): void {
  if (!allowsBinder(pending)) cursor.fail("brackets around it and its body");
  const outer = cursor.scope.size;
  if (cursor.next().text === "let") definitions(cursor);
  else variables(cursor, "quantifier");
  body(cursor);
  cursor.scope.unwind(outer);
  primes(cursor);
}

export function definitions(cursor: Cursor): void {
  do {
    const name = declaredName(cursor);
    cursor.expect("=");
    expression(cursor);
    bind(cursor, name);
  } while (cursor.accept(","));
}

function variables(cursor: Cursor, owner: "quantifier" | "comprehension"): void {
  do {
    const { names } = variableNames(cursor);
    if (owner === "comprehension" || !cursor.accept("=")) cursor.expect(":", "`,` or `:`");
    bound(cursor);
    for (const name of names) bind(cursor, name);
  } while (cursor.accept(","));
}

/** What stands before the colon of fields, parameters and quantified variables. */
export function variableNames(cursor: Cursor, readName = variableName): { modifiers: string[]; names: Token[] } {
  const modifiers: string[] = [];
  for (const modifier of ["var", "private", "disj"]) {
    if (cursor.at(modifier) && isWord(cursor.peek(1))) modifiers.push(cursor.next().text);
  }
  const names = [readName(cursor)];
  while (cursor.accept(",")) names.push(readName(cursor));
  return { modifiers, names };
}

/** What stands after that colon. */
export function bound(cursor: Cursor): void {
  if (cursor.peek(-1).text === ":" && cursor.peek(1).text !== "[") cursor.accept("disj");
  expression(cursor);
}

export function body(cursor: Cursor): void {
  if (cursor.accept("|")) expression(cursor);
  else if (cursor.at("{")) block(cursor);
  else cursor.fail("`|` or `{`");
}

function comprehension(cursor: Cursor): void {
  const outer = cursor.scope.size;
  cursor.next();
  variables(cursor, "comprehension");
  if (!cursor.at("}")) body(cursor);
  cursor.expect("}");
  cursor.scope.unwind(outer);
}
