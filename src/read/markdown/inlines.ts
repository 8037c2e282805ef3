/** From remark's inline nodes to ours. */
import type { Html, InlineCode, PhrasingContent } from "mdast";
import { LIMITS, LimitExceeded } from "../../diagnostics/limits.js";
import type { Inline } from "../../tree/nodes.js";
import { Span } from "../../tree/span.js";
import { runRole } from "../roles/index.js";
import { isAccidental } from "./accidents.js";
import { isHtml, remarkOnHtml } from "./html.js";
import { imageNode, linkNode } from "./links.js";
import { type Fragment, textNode } from "./reader.js";

const ROLE_NAME = /(?<!\\)\{([a-zA-Z][\w:+.-]*)\}$/;

export function convertInlines(nodes: readonly PhrasingContent[], fragment: Fragment, depth = 0): Inline[] {
  const inlines: Inline[] = [];
  for (const node of nodes) {
    const converted = (node.type === "inlineCode" && role(node, inlines, fragment)) || convert(node, fragment, depth);
    for (const inline of converted) append(inlines, inline);
  }
  return inlines;
}

function convert(node: PhrasingContent, fragment: Fragment, depth: number): Inline[] {
  const position = fragment.spanOf(node);
  if (depth > LIMITS.nestingDepth) {
    throw new LimitExceeded(position, `inline markup is nested too deeply; expected at most ${LIMITS.nestingDepth}`);
  }
  if (fragment.reader.dialect === "comment" && isAccidental(node, fragment)) return asWritten(node, fragment, depth);
  const children = "children" in node ? convertInlines(node.children, fragment, depth + 1) : [];
  if (node.type === "link") return [linkNode(node, children, position)];
  if (node.type === "image") return [imageNode(node, node.alt ?? "", position)];
  if (node.type === "html") return html(node, position, fragment);
  if (node.type === "inlineCode") node.value = node.value.replace(/\n */g, " ");
  if ("children" in node) node.children = children;
  node.position = position;
  return [node];
}

/** Markup inside accidental emphasis may still be meant. */
function asWritten(node: PhrasingContent, fragment: Fragment, depth: number): Inline[] {
  const position = fragment.spanOf(node);
  const { text } = fragment.sourceOf(node);
  if (node.type !== "emphasis" && node.type !== "strong") return [textNode(text, position)];
  const mark = () => textNode(text.slice(0, node.type === "strong" ? 2 : 1), position);
  return [mark(), ...convertInlines(node.children, fragment, depth + 1), mark()];
}

/** Code that follows `{name}` is a role. The name is taken back off the text before it. */
function role(code: InlineCode, inlines: Inline[], fragment: Fragment): Inline[] | undefined {
  const text = inlines.at(-1);
  if (text?.type !== "text" || !text.value.endsWith("}")) return undefined;
  const [written, name] = ROLE_NAME.exec(fragment.sourceOf(code).before) ?? [];
  if (!written || !text.value.endsWith(written)) return undefined;
  const { file, line, column, endLine, endColumn } = fragment.spanOf(code);
  const position = new Span(file, line, column - written.length, endLine, endColumn);
  text.value = text.value.slice(0, -written.length);
  if (text.value === "") inlines.pop();
  else if (text.position instanceof Span) {
    text.position = new Span(file, text.position.line, text.position.column, line, position.column);
  }
  return runRole(name, { text: code.value, raw: code.value, position }, fragment.reader.markup);
}

function html({ value }: Html, position: Span, { reader: { markup }, comments }: Fragment): Inline[] {
  if (value.startsWith("<!--")) {
    comments.push({ type: "comment", value: value.slice(4, -3).trim(), position });
    return [];
  }
  // The only way to break a line in a table's cell, and harmless.
  if (/^<br ?\/?>$/.test(value)) return [{ type: "break", position }];
  if (!isHtml(value)) return [textNode(value, position)];
  if (markup.options.rawHtml) return [{ type: "html", value, position }];
  if (/[=/]/.test(value)) remarkOnHtml(value, position, markup);
  return [textNode(value, position)];
}

function append(inlines: Inline[], inline: Inline): void {
  const last = inlines.at(-1);
  if (last?.type === "text" && inline.type === "text" && last.position instanceof Span) {
    const { file, line, column } = last.position;
    const end = inline.position?.end ?? last.position.end;
    inlines[inlines.length - 1] = textNode(
      last.value + inline.value,
      new Span(file, line, column, end.line, end.column),
    );
  } else {
    inlines.push(inline);
  }
}
