import type { Definition, FootnoteDefinition, FootnoteReference, ImageReference, LinkReference, Parents } from "mdast";
import type { Report } from "../../diagnostics/diagnostic.js";
import type { Inline } from "../../tree/nodes.js";
import { Span } from "../../tree/span.js";
import type { SourceLine } from "../markup.js";
import { imageNode, linkNode } from "./links.js";
import { textNode } from "./reader.js";

const DEFINITION = /^[\s>*+\d.-]*\[((?:[^[\]\\]|\\.){1,999})\]:/;
const LABEL = /\[((?:[^[\]\\]|\\.){1,999})\]/g;

const fold = (label: string) => label.trim().replace(/\s+/g, " ").toLowerCase();

/** The link and footnote definitions of a page, which hold inside its directives and whether before or after a use. */
export class Definitions {
  private readonly labels = new Set<string>();
  private readonly links = new Map<string, Definition>();
  private readonly notes = new Map<string, FootnoteDefinition>();
  private readonly numbers = new Map<FootnoteDefinition, number>();

  constructor(private readonly report: Report) {}

  /** Notes the labels that these lines seem to define, since remark reads brackets as text unless it knows of one. */
  expect(lines: readonly SourceLine[]): void {
    for (const { text } of lines) {
      const label = text.includes("]:") ? DEFINITION.exec(text)?.[1] : undefined;
      if (label?.trim()) this.labels.add(fold(label));
    }
  }

  /** Markdown that defines each expected label in `text`. The last line ends any footnote. */
  standInsFor(text: string): string {
    if (this.labels.size === 0) return "";
    const used = new Set(Array.from(text.matchAll(LABEL), ([, label = ""]) => fold(label)));
    const lines = [...used].filter((label) => this.labels.has(label)).map((label) => `[${label}]: x\n\n`);
    return lines.length > 0 ? `${lines.join("")}x\n\n` : "";
  }

  addLink(definition: Definition, position: Span): void {
    const known = this.links.get(definition.identifier);
    if (!known) this.links.set(definition.identifier, definition);
    else if (known.url !== definition.url) this.reportRepeat(`[${definition.label}]`, position);
  }

  addNote(note: FootnoteDefinition, position: Span): void {
    if (this.notes.has(note.identifier)) this.reportRepeat(`[^${note.label}]`, position);
    else this.notes.set(note.identifier, note);
    this.numbers.set(note, this.numbers.size + 1);
  }

  /** Once all is read: makes references plain links, and numbers the notes. */
  resolve(tree: Parents): void {
    if (this.labels.size + this.links.size + this.notes.size === 0) return;
    for (const [note, number] of this.numbers) {
      note.label = String(number);
      note.identifier = `footnote-${number}`;
      note.data = { ...note.data, ids: [note.identifier] };
    }
    this.resolveIn(tree);
  }

  private resolveIn(parent: Parents): void {
    for (const [index, node] of parent.children.entries()) {
      if ("children" in node) this.resolveIn(node);
      if (!(node.position instanceof Span)) continue;
      if (node.type === "footnoteReference") parent.children[index] = this.noteReference(node, node.position);
      if (node.type === "linkReference" || node.type === "imageReference") {
        parent.children[index] = this.plainLink(node, node.position);
      }
    }
  }

  private plainLink(node: LinkReference | ImageReference, position: Span): Inline {
    const definition = this.links.get(node.identifier);
    const closing = { shortcut: "]", collapsed: "][]", full: `][${node.label}]` }[node.referenceType];
    if (node.type === "imageReference") {
      const alt = node.alt ?? "";
      return definition ? imageNode(definition, alt, position) : textNode(`![${alt}${closing}`, position);
    }
    if (definition) return linkNode(definition, node.children, position);
    const children = [textNode("[", position), ...node.children, textNode(closing, position)];
    return { type: "phrase", kind: "span", children, position };
  }

  private noteReference(node: FootnoteReference, position: Span): Inline {
    const note = this.notes.get(node.identifier);
    if (!note) return textNode(`[^${node.label}]`, position);
    note.backlinks ??= [];
    const id = `${note.identifier}-reference-${note.backlinks.length + 1}`;
    note.backlinks.push(id);
    return { ...node, identifier: note.identifier, label: note.label, data: { ids: [id] } };
  }

  private reportRepeat(label: string, position: Span): void {
    this.report("duplicate-target", position, `${label} is defined again; expected one definition in a page`);
  }
}
