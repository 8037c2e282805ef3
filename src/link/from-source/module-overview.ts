import type { Nodes } from "mdast";
import type { ModuleSource } from "../../alloy/module.js";
import { openPath } from "../../alloy/open-path.js";
import type { Block, DescriptionList, Inline } from "../../tree/nodes.js";
import type { DocSymbol } from "../../tree/symbol.js";
import { code, destinationOf, linkTo, linkToSymbol, onlyInHtml, paragraph, text, withCommas } from "../make.js";
import type { DocModule } from "../site.js";
import type { Survey } from "../survey.js";
import type { SymbolIndex } from "../symbols/symbol-index.js";
import type { Listings } from "./listings.js";

/** Puts before each module's entries a summary of them and, if they come from source, how the module is opened. */
export function addOverviews(surveys: readonly Survey[], index: SymbolIndex, listings: Listings): void {
  const openers = new Map<DocModule, Set<DocSymbol>>();
  for (const { source, symbol } of index.modules) {
    if (!source?.isLocal || !symbol) continue;
    for (const { module } of index.opensOf(source)) {
      openers.set(module, (openers.get(module) ?? new Set<DocSymbol>()).add(symbol));
    }
  }

  for (const survey of surveys) {
    const { page } = survey;
    const overviews = new Map<Nodes, Block[]>();
    for (const module of page.modules) {
      const blocks: Block[] = [];
      const { source, members } = module;
      if (source && (module.marker.source || module.marker.pull)) {
        blocks.push(moduleFacts(source, [...(openers.get(module) ?? [])], index, listings));
      }
      const summary: Block = { type: "summary", symbols: members, data: { ui: true } };
      // A written page reads as its author wrote it in a terminal, and a man page has its SYNOPSIS.
      if (members.length > 0) {
        blocks.push(
          page.origin === "alloy" ? { ...onlyInHtml(summary), formats: ["html", "text"] } : onlyInHtml(summary),
        );
      }
      if (blocks.length > 0) overviews.set(module.marker, blocks);
    }
    if (overviews.size > 0) insertOverviews(overviews, survey);
  }
}

/** The page's first module has its overview before the first section or entry, any other before its first entry. */
function insertOverviews(byMarker: ReadonlyMap<Nodes, Block[]>, { page, body, definitions }: Survey): void {
  const before = new Map<Nodes, Block[]>();
  const parents = new Set<{ children: Nodes[] }>();
  const siblings: Nodes[] = body.children;
  for (const [at, { node }] of definitions.entries()) {
    const blocks = byMarker.get(node);
    if (!blocks) continue;
    const first = definitions[at + 1]?.node.type === "moduleMarker" ? undefined : definitions[at + 1];
    if (node === page.modules[0]?.marker) {
      const end = siblings.findIndex((each) => each === first?.node || each.type === "section");
      siblings.splice(end < 0 ? siblings.length : end, 0, ...blocks);
    } else if (first) {
      before.set(first.node, blocks);
      parents.add(first.parent);
    }
  }
  for (const parent of parents) {
    parent.children = parent.children.flatMap((node) => [...(before.get(node) ?? []), node]);
  }
}

function moduleFacts(source: ModuleSource, openers: DocSymbol[], index: SymbolIndex, listings: Listings): Block {
  const { parameters, opens } = source.syntax;
  const opened = new Map(index.opensOf(source).map(({ open, module }) => [open, module.symbol]));
  const brackets = (names: string[]): string => (names.length > 0 ? `[${names.join(", ")}]` : "");
  const listing = listings.destination(source);
  const facts: [label: string, values: Inline[]][] = [
    ["Parameters", parameters.map(({ name, exactly }) => code(exactly ? `exactly ${name}` : name))],
    ["Open with", [code(`open ${openPath(source)}${brackets(parameters.map(({ name }) => name))}`)]],
    [
      "Opens",
      opens.map((open) => {
        const label = code(`${open.path}${brackets(open.arguments)}${open.alias ? ` as ${open.alias}` : ""}`);
        const symbol = opened.get(open);
        return symbol ? linkTo(destinationOf(symbol), label) : label;
      }),
    ],
    ["Opened by", openers.map((symbol) => linkToSymbol(symbol))],
    ["Source", listing ? [linkTo(listing, code(source.file))] : []],
  ];
  const children = facts.flatMap(([label, values]): DescriptionList["children"] => {
    if (values.length === 0) return [];
    return [
      { type: "term", children: [text(label)] },
      { type: "description", children: [paragraph(withCommas(values))] },
    ];
  });
  return { type: "descriptionList", kind: "fields", data: { ui: true, classes: ["module-facts"] }, children };
}
