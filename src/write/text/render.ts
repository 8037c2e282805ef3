import type { Nodes } from "mdast";
import type { WriteOptions } from "../format.js";
import { PageLinks } from "../terminal/links.js";
import { printText } from "./handlers.js";
import { TextPrinter } from "./printer.js";

export type TextOptions = Pick<WriteOptions, "fields" | "textWidth">;

/** Any node as plain text, with a line feed after each line. */
export function renderText(node: Nodes, { fields, textWidth }: TextOptions): string {
  const links = new PageLinks(node);
  const printer = new TextPrinter({ format: "text", fields, links, tableDepth: 0, print: printText }, textWidth);
  printer.print(node);
  return printer.lines.length > 0 ? `${printer.lines.join("\n")}\n` : "";
}
