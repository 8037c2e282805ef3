import fc from "fast-check";

const asInlines = (children) => children.map((child) => (typeof child === "string" ? text(child) : child));
const asBlocks = (children) => children.map((child) => (typeof child === "string" ? paragraph(child) : child));

export const text = (value) => ({ type: "text", value });
export const literal = (value) => ({ type: "inlineCode", value });
export const code = (value, more = {}) => ({ type: "code", value, ...more });
/** A node whose children are inline. Strings stand for text. */
export const inlines = (type, children, more = {}) => ({ type, children: asInlines(children), ...more });
/** A node whose children are blocks. Strings stand for paragraphs. */
export const blocks = (type, children, more = {}) => ({ type, children: asBlocks(children), ...more });
export const paragraph = (...children) => inlines("paragraph", children);
export const root = (...children) => blocks("root", children);
export const heading = (depth, ...children) => inlines("heading", children, { depth });

export const list = (items, more = {}) =>
  blocks(
    "list",
    items.map((item) => blocks("listItem", [item].flat())),
    more,
  );

export const described = (kind, ...pairs) =>
  blocks(
    "descriptionList",
    pairs.flatMap(([term, ...body]) => [inlines("term", [term]), blocks("description", body)]),
    { kind },
  );

export const signature = (keyword, name, rest = "", more = {}) => ({
  type: "signature",
  keyword,
  name,
  value: name + rest,
  nameEnd: name.length,
  ...more,
});

export const cell = (content, more = {}) => blocks("gridCell", [content].flat(), more);

/** The first row is the header. */
export const grid = (...rows) => ({
  type: "grid",
  children: rows.map((cells, index) => ({
    type: "gridRow",
    isHeader: index === 0,
    children: cells.map((each) => (each.type === "gridCell" ? each : cell(each))),
  })),
});

export const wordsOf = (shown) => shown.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

/** The words of a tree that `shown` has fewer of. */
export function lostWords(tree, shown) {
  const left = new Map();
  for (const word of wordsOf(shown)) left.set(word, (left.get(word) ?? 0) + 1);
  const valuesOf = (node) => node.value ?? node.children?.map(valuesOf).join(" ") ?? "";
  return wordsOf(valuesOf(tree)).filter((word) => left.set(word, (left.get(word) ?? 0) - 1).get(word) < 0);
}

const AWKWARD = [
  ".so",
  "'br",
  "\\fB",
  "\\",
  '"',
  "a-b",
  "^r",
  "~r",
  "`x`",
  "T}",
  "T{",
  "_",
  "=",
  "é",
  "日本",
  '\\"',
  ".",
];
const word = fc.oneof(fc.stringMatching(/^[a-z]{1,9}$/), fc.constantFrom(...AWKWARD));
const phrase = fc.array(word, { minLength: 1, maxLength: 12 }).map((words) => words.join(" "));
const few = (each, minLength = 0) => fc.array(each, { minLength, maxLength: 3 });

/** Trees of every shape, whose text is drawn from `words`. `rigid` adds what cannot be wrapped: code and tables. */
export function anyTree({ rigid = true, words = phrase } = {}) {
  const inline = fc.oneof(
    { arbitrary: words.map(text), weight: 4 },
    words.map(literal),
    words.map((value) => inlines("emphasis", [value])),
    words.map((value) => inlines("strong", [literal(value)])),
    fc.constant({ type: "break" }),
  );
  const line = few(inline).map((nodes) => nodes.flatMap((node) => [node, " "]));
  const prose = line.map((children) => paragraph(...children));
  const spans = fc.record({ columnSpan: fc.constantFrom(1, 1, 2), rowSpan: fc.constantFrom(1, 1, 2) });

  const blockOf = (depth) => {
    const leaves = [
      prose,
      prose,
      fc.tuple(fc.integer({ min: 1, max: 6 }), line).map(([level, children]) => heading(level, ...children)),
      few(prose).map((lines) => blocks("lineBlock", lines)),
      ...(rigid ? [few(fc.oneof(words, fc.constant(""))).map((lines) => code(lines.join("\n")))] : []),
    ];
    if (depth === 0) return fc.oneof(...leaves);
    const body = few(blockOf(depth - 1));
    const anyCell = fc.tuple(body, spans).map(([content, more]) => cell(content, more));
    return fc.oneof(
      ...leaves,
      body.map((children) => blocks("blockquote", children)),
      fc.tuple(few(body), fc.boolean()).map(([items, ordered]) => list(items, { ordered })),
      fc
        .tuple(fc.constantFrom("fields", "definitions"), few(fc.tuple(words, body)))
        .map(([kind, pairs]) => described(kind, ...pairs.map((pair) => pair.flat()))),
      fc
        .tuple(line, body)
        .map(([title, rest]) => blocks("admonition", [inlines("title", title, { kind: "title" }), ...rest])),
      fc
        .tuple(words, body)
        .map(([rest, children]) => blocks("entry", [signature("fun", "f", ` ${rest}`), ...children])),
      body.map((children) => blocks("footnoteDefinition", children, { identifier: "1" })),
      ...(rigid ? [few(few(anyCell)).map((rows) => grid(...rows))] : []),
    );
  };
  return fc.array(blockOf(3), { maxLength: 5 }).map((children) => root(...children));
}
