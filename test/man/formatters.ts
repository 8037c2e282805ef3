import { spawnSync } from "node:child_process";
import { unified } from "unified";
import { manPage } from "../../src/write/man/plugin.js";
import { need } from "../support/tools.js";

export const roffOf = (tree, options = {}) =>
  unified()
    .use(manPage, { name: "demo", date: new Date(0), ...options })
    .stringify(tree);

const run = (command, words, input) => spawnSync(command, words, { input, encoding: "utf8", timeout: 20_000 });

/** How each formatter shows a page in 80 columns, and what it complains of. */
export const FORMATTERS = {
  mandoc(context, roff) {
    const mandoc = need(context, "mandoc");
    const shown = run(mandoc, ["-Tutf8"], roff).stdout.replaceAll(new RegExp(`.${"\b"}`, "gu"), "");
    return { shown, complaints: run(mandoc, ["-Tlint", "-Wwarning"], roff).stdout };
  },
  groff(context, roff) {
    const { stdout, stderr } = run(need(context, "groff"), ["-t", "-man", "-Tutf8", "-ww", "-P-cbou"], roff);
    return { shown: stdout.normalize(), complaints: stderr };
  },
};

/** The lines of DESCRIPTION and what follows, without the margin and the foot. */
export function bodyOf(shown) {
  const body = shown.slice(shown.indexOf("DESCRIPTION\n")).trimEnd().split("\n").slice(1, -1).join("\n");
  return body
    .replace(/^ {7}| +$/gm, "")
    .replace(/^\n+|\n+$/g, "")
    .split("\n");
}
