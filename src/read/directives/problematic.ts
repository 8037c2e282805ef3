import type { Code } from "mdast";
import type { DirectiveCall, Markup } from "../markup.js";

/** A faulty directive as its author wrote it, so that its text stays on the page. */
export function problematic({ name, firstLine, lines, position }: DirectiveCall, { syntax }: Markup): Code {
  const [opening, indent, closing] = syntax === "rst" ? [`.. ${name}::`, "   ", ""] : [`\`\`\`{${name}}`, "", "\n```"];
  let text = `${opening} ${firstLine.text.trim()}`.trimEnd();
  for (const line of lines) text += line.text ? `\n${indent}${line.text}` : "\n";
  return { type: "code", lang: "none", value: text.trimEnd() + closing, position, data: { classes: ["problematic"] } };
}
