/** Finds the top-level assignments in Python source, without running any of it. */

export type Literal = string | number | boolean | null | Literal[] | Map<Literal, Literal>;

interface Assignment {
  name: string;
  offset: number;
  /** `+=` */
  appends: boolean;
  /** Undefined where only running the file would tell. */
  value: Literal | undefined;
}

interface Token {
  text: string;
  offset: number;
  /** Set for a string. */
  value?: string;
}

const TOKEN = /#.*|\\\n|([a-zA-Z]{0,2})("""|'''|"|')|[\w.]+|\+=|==|\S|\n/g;
const COMPOUND = /^(?:if|elif|else|for|while|try|except|finally|with|def|class)$/;
const MAX_DEPTH = 20;
const CONSTANTS = new Map<string, Literal>([
  ["True", true],
  ["False", false],
  ["None", null],
]);
const CLOSERS = new Map([
  ["[", "]"],
  ["(", ")"],
  ["{", "}"],
]);
const ESCAPES = new Map([
  ["n", "\n"],
  ["t", "\t"],
  ["\n", ""],
]);

export function topLevelAssignments(source: string): Assignment[] {
  const known = new Map(CONSTANTS);
  const assignments: Assignment[] = [];
  for (const written of topLevelStatements(source)) {
    const statement = asPlainAssignment(written);
    const end = statement.findLastIndex(({ text }) => text === "=" || text === "+=");
    const names = statement.slice(0, Math.max(end, 0)).filter((_, at) => statement[at + 1]?.text.endsWith("="));
    const isPlain = names.length * 2 === end + 1;
    const rest = statement.slice(end + 1).reverse();
    const value = isPlain ? literal(rest, known, 0) : undefined;
    for (const { text: name, offset } of isPlain ? names : names.filter((token) => token === statement[0])) {
      const whole = rest.length === 0 ? value : undefined;
      assignments.push({ name, offset, appends: statement[1]?.text === "+=", value: whole });
      // Only strings are passed on, since lists of lists of names could double in size with each line.
      if (typeof whole === "string") known.set(name, whole);
      else known.delete(name);
    }
  }
  return assignments;
}

/** `a: str = x` is `a = x`, `a.extend(x)` is `a += (x)`, and `a.append(x)` is `a += [x]`. */
function asPlainAssignment(statement: Token[]): Token[] {
  const [first, second] = statement;
  if (!first || !second) return statement;
  if (second.text === ":") {
    const equals = statement.findIndex(({ text }) => text === "=");
    return equals > 0 ? [first, ...statement.slice(equals)] : statement;
  }
  const [, name, method] = /^(\w+)\.(append|extend)$/.exec(first.text) ?? [];
  if (name === undefined || second.text !== "(") return statement;
  const token = (text: string): Token => ({ text, offset: first.offset });
  const value = method === "extend" ? statement.slice(1) : [token("["), ...statement.slice(2, -1), token("]")];
  return [token(name), token("+="), ...value];
}

function* topLevelStatements(source: string): Generator<Token[]> {
  const pattern = new RegExp(TOKEN);
  let statement: Token[] = [];
  let depth = 0;
  let followsTopLevel = false;
  const atMargin = (): boolean =>
    statement[0] !== undefined && (followsTopLevel || (source[statement[0].offset - 1] ?? "\n") === "\n");
  for (let match = pattern.exec(source); match; match = pattern.exec(source)) {
    const [text, prefix = "", quote] = match;
    if (quote) {
      const start = pattern.lastIndex;
      let end = start;
      while (end < source.length && !source.startsWith(quote, end)) end += source[end] === "\\" ? 2 : 1;
      pattern.lastIndex = end + quote.length;
      const body = source.slice(start, end);
      const isComputed = /f/i.test(prefix) && body.includes("{");
      const value = /r/i.test(prefix) ? body : resolveEscapes(body);
      statement.push({ text, offset: match.index, ...(isComputed ? {} : { value }) });
    } else if (text === "\n" || text === ";") {
      if (depth > 0) continue;
      if (atMargin()) yield statement;
      followsTopLevel = text === ";" && atMargin() && !COMPOUND.test(statement[0]?.text ?? "");
      statement = [];
    } else if (!/^[#\\]/.test(text)) {
      depth += CLOSERS.has(text) ? 1 : ")]}".includes(text) ? -1 : 0;
      statement.push({ text, offset: match.index });
    }
  }
  if (atMargin()) yield statement;
}

function resolveEscapes(body: string): string {
  return body.replace(/\\(u[\da-fA-F]{4}|x[\da-fA-F]{2}|[nt\n\\'"])/g, (_, code: string) =>
    code.length > 1 ? String.fromCharCode(Number.parseInt(code.slice(1), 16)) : (ESCAPES.get(code) ?? code),
  );
}

/** Takes one literal off the end of `tokens`, which are in reverse order. */
function literal(tokens: Token[], known: ReadonlyMap<string, Literal>, depth: number): Literal | undefined {
  const token = tokens.pop();
  if (!token || depth > MAX_DEPTH) return undefined;
  if (token.value !== undefined) {
    let text = token.value;
    while (tokens.at(-1)?.value !== undefined) text += tokens.pop()?.value;
    return text;
  }
  const closer = CLOSERS.get(token.text);
  if (!closer) return /^\d+(?:\.\d+)?$/.test(token.text) ? Number(token.text) : known.get(token.text);

  const items: Literal[] = [];
  let hasComma = false;
  while (tokens.at(-1)?.text !== closer) {
    const item = literal(tokens, known, depth + 1);
    if (item === undefined) return undefined;
    items.push(item);
    if (tokens.at(-1)?.text === closer) break;
    if (!/^[,:]$/.test(tokens.pop()?.text ?? "")) return undefined;
    hasComma = true;
  }
  tokens.pop();
  if (closer === "}") return new Map(items.flatMap((key, at) => (at % 2 ? [] : [[key, items[at + 1] ?? null]])));
  return closer === ")" && items.length === 1 && !hasComma ? items[0] : items;
}
