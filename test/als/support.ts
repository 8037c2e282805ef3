import { parseModule } from "../../src/alloy/parser.js";
import { readAlloy } from "../../src/read/als/read.js";
import { contextFor, nodesOf, outline } from "../markdown/support.js";

export function readModule(text: string) {
  const { context, found } = contextFor("m.als");
  const syntax = parseModule(text);
  const { tree } = readAlloy(
    { name: syntax.name ?? "m", path: "m", file: "m.als", text, syntax, isLocal: true },
    context,
  );
  return { tree, found, all: (type) => nodesOf(tree, type) };
}

/** What a comment, with its marks, says of the declaration under it. */
export function described(comment: string) {
  const page = readModule(`sig S {}\n${comment}\nfun f[a, b: S]: S { a }`);
  const entry = page.all("entry")[1];
  return { ...page, entry, outline: outline(entry.children.slice(1)) };
}

export const starred = (text: string) => `/**\n${text.replace(/^/gm, " * ")}\n */`;
