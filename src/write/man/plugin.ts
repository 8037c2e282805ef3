import type { Root } from "mdast";
import type { Plugin } from "unified";
import { buildDate } from "../../common/build-date.js";
import { walk } from "../../tree/walk.js";
import { type ManFrame, renderMan, type SynopsisLine } from "./render.js";

/** `name` is the file's unless given, `section` is 7, and `date` follows `SOURCE_DATE_EPOCH` or is today. */
export type ManPageOptions = Partial<
  Pick<ManFrame, "name" | "section" | "description" | "date" | "source" | "manual" | "fields">
>;

/** A unified compiler from mdast to a man page. */
export const manPage: Plugin<[ManPageOptions?], Root, string> = function (options = {}) {
  this.compiler = (node, file) => {
    const tree = node as Root;
    const { section = "7", description = "", source = "", manual = "", fields = "inline" } = options;
    const date = options.date ?? buildDate() ?? new Date();
    const name = options.name || file.stem || "untitled";
    const signatures = signaturesIn(tree);
    const keywords = signatures.map((signature) => signature.name);
    const contents = { keywords, synopsis: [signatures], seeAlso: () => [] };
    return renderMan(tree, { name, section, description, date, source, manual, fields, ...contents });
  };
};

function signaturesIn(tree: Root): SynopsisLine[] {
  const lines: SynopsisLine[] = [];
  walk(tree, (node) => {
    if (node.type === "signature") {
      const { keyword, value, nameEnd } = node;
      lines.push({ keyword, name: value.slice(0, nameEnd), rest: value.slice(nameEnd) });
    }
    return node.type !== "only" || node.formats.includes("man");
  });
  return lines;
}
