/** The tree is mdast, plus the nodes here. */
import type { BlockContent, DefinitionContent, Literal, Node, Nodes, Paragraph, Parent, PhrasingContent } from "mdast";
import type { Declaration, DeclarationKind, ModuleSource, Range } from "../alloy/module.js";
import type { Span } from "./span.js";
import type { Destination, DocSymbol } from "./symbol.js";

export type Block = BlockContent | DefinitionContent;
export type Inline = PhrasingContent;
export type NodeOfType<Type extends Nodes["type"]> = Extract<Nodes, { type: Type }>;

/** The formats that render pages. */
export type PageFormat = "html" | "text" | "man";

export type Expectation = "instance" | "no-instance" | "counterexample" | "no-counterexample" | "error" | "skip";

/** A stretch of code that is a link. */
export interface CodeLink extends Range {
  destination: Destination;
}

/** A heading, then all up to the next heading of its depth. The section carries the ids. */
export interface Section extends Parent {
  type: "section";
  children: Block[];
}

/** A title that is not in the outline: of an admonition, topic or toctree, or a rubric, subtitle or caption. */
export interface Title extends Parent {
  type: "title";
  kind: "title" | "subtitle" | "rubric" | "caption";
  children: Inline[];
}

/** Its first child is its title. A version note has none: its first paragraph starts with the label. */
export interface Admonition extends Parent {
  type: "admonition";
  /** `note`, `warning`, `seealso`, `todo`, `versionadded`, `admonition` and so on. */
  kind: string;
  children: Block[];
}

/** A `figure` holds an image or code and its caption, in reading order. A `disclosure` folds all but its title. */
export interface Container extends Parent {
  type: "container";
  kind: "container" | "compound" | "topic" | "sidebar" | "figure" | "disclosure";
  children: Block[];
}

/** Content for some formats alone. */
export interface Only extends Parent {
  type: "only";
  formats: readonly PageFormat[];
  children: Block[];
}

/** The last child of a block quote, without its dash. */
export interface Attribution extends Parent {
  type: "attribution";
  children: Inline[];
}

/** One or more terms, then their description, and so on. Field labels come without a colon. */
export interface DescriptionList extends Parent {
  type: "descriptionList";
  kind: "definitions" | "fields" | "options" | "glossary";
  children: (Term | Description)[];
}

export interface Term extends Parent {
  type: "term";
  children: Inline[];
}

export interface Description extends Parent {
  type: "description";
  /** The value of an entry's see-also field. */
  isSeeAlso?: boolean;
  children: Block[];
}

/** Each paragraph is one line, perhaps empty; a nested block is indented. */
export interface LineBlock extends Parent {
  type: "lineBlock";
  children: (Paragraph | LineBlock)[];
}

export interface ParsedLiteral extends Parent {
  type: "parsedLiteral";
  children: Inline[];
}

/** A table whose cells hold blocks and may span, which mdast's cannot. Its caption, if any, comes first. */
export interface Grid extends Parent {
  type: "grid";
  /** Relative widths of the columns, where the author gave them. */
  widths?: number[];
  children: (Title | GridRow)[];
}

export interface GridRow extends Parent {
  type: "gridRow";
  isHeader: boolean;
  /** The cells that start in this row. */
  children: GridCell[];
}

export interface GridCell extends Parent {
  type: "gridCell";
  columnSpan?: number;
  rowSpan?: number;
  /** Heads its row. */
  isStub?: boolean;
  align?: "left" | "center" | "right";
  children: Block[];
}

/** TeX. */
export interface MathBlock extends Literal {
  type: "math";
}

export interface InlineMath extends Literal {
  type: "inlineMath";
}

/** Inline markup that mdast lacks. A `span` means only what its classes say. */
export interface Phrase extends Parent {
  type: "phrase";
  kind: "span" | "sub" | "sup" | "abbr" | "dfn" | "cite" | "kbd" | "var" | "classifier";
  /** What an abbreviation stands for. */
  title?: string;
  /** From the `index` role: lines for the general index, which lead to this node's first id. */
  indexEntries?: IndexMarker["entries"];
  children: Inline[];
}

/** A `link` is a Markdown link to a page, a heading or a file; `also` is a name in a see-also field. */
export type ReferenceRole = "any" | "ref" | "doc" | "term" | "download" | "link" | "also" | "module" | DeclarationKind;

/** A cross-reference. It renders as its children, which are a link once the link stage has found where to. */
export interface Reference extends Parent {
  type: "reference";
  role: ReferenceRole;
  target: string;
  /** The author gave the text. Without it, `children` is the target until the link stage knows better. */
  hasTitle: boolean;
  children: Inline[];
  /** Readers set it to `undefined`, since a property that is added later takes five times the memory. */
  destination?: Destination | undefined;
  /** A download's path under `html/`. */
  asset?: string;
}

/** Never shown. */
export interface Comment extends Literal {
  type: "comment";
}

/** Never shown: a name by which other pages reach an anchor that some node of this page carries. */
export interface Target extends Node {
  type: "target";
  kind: "label" | "term";
  /** In lower case, with single spaces. */
  name: string;
  anchor: string;
  /** The text of the heading, caption or term that it names. */
  title: string | undefined;
}

/** Lines for the general index, which lead to this node's first id. */
export interface IndexMarker extends Node {
  type: "indexMarker";
  entries: { term: string; subterm?: string }[];
}

export interface ToctreeItem {
  /** A page, a glob, a URL or `self`. */
  target: string;
  title: string | undefined;
  position: Span;
}

/** Readers give it its caption alone; the link stage adds the list of links. */
export interface Toctree extends Parent {
  type: "toctree";
  items: ToctreeItem[];
  glob: boolean;
  hidden: boolean;
  reversed: boolean;
  titlesOnly: boolean;
  maxDepth: number | undefined;
  children: Block[];
}

/** The link stage fills it with every page's todos. Readers drop it, and them, unless todos are on. */
export interface TodoList extends Parent {
  type: "todoList";
  children: Block[];
}

/** Shows nothing but its ids. The entries after it belong to this module. */
export interface ModuleMarker extends Node {
  type: "moduleMarker";
  name: string;
  /** `current` only says which module entries belong to. After `plain`, Sphinx's anchors lack the module's name. */
  form: "declared" | "plain" | "current";
  synopsis?: string;
  /** From `als:automodule`: which entries to pull in from the source. Done before the link stage. */
  pull?: { members: string[] | undefined; exclude: string[] };
  /** Set when the page was generated from this source. */
  source?: ModuleSource;
  /** Set when this source lies beside the page, and so backs it whatever else has the name. */
  backing?: ModuleSource;
}

/** A piece of an entry as its author wrote it, for lint to check and mend. */
export interface WrittenText {
  text: string;
  /** Covers `text` alone, without backticks or the field's name. */
  position: Span;
}

/** Documents a declaration: one or more signatures, then fields and prose. */
export interface Entry extends Parent {
  type: "entry";
  kind: DeclarationKind;
  /** Keeps it out of the symbol index. */
  noIndex?: boolean;
  /** The directive's name. Generated entries have none. */
  directive?: WrittenText;
  /** From the `rtype` field. */
  returnType?: WrittenText;
  /** From the `param` and `type` fields. */
  parameters?: { name: WrittenText; type: WrittenText | undefined }[];
  /** The plain text of the `return` field, which serves as synopsis where there is no prose. */
  returns?: string;
  children: Block[];
}

/** Shown as `keyword`, a space, `qualifier` and `value`. Its position covers the text that the author wrote. */
export interface SignatureLine extends Literal {
  type: "signature";
  keyword: string;
  name: string;
  /** Where the name ends in `value`. */
  nameEnd: number;
  /** The parameters' names. */
  parameters: readonly string[];
  /** Where the signature itself gives one. */
  returnType: string | undefined;
  /** Set when the entry was generated from source. */
  declaration?: Declaration;
  /** `ordering.`, under `--names qualified`. */
  qualifier?: string;
  /** Offsets into `value`. */
  links?: CodeLink[];
  symbol?: DocSymbol;
  /** Its line on the module's source page. */
  sourceLink?: Destination;
}

/** A module's symbols, each with its synopsis. */
export interface Summary extends Node {
  type: "summary";
  symbols: readonly DocSymbol[];
}

interface AddedBlocks {
  admonition: Admonition;
  attribution: Attribution;
  comment: Comment;
  container: Container;
  descriptionList: DescriptionList;
  entry: Entry;
  grid: Grid;
  indexMarker: IndexMarker;
  lineBlock: LineBlock;
  math: MathBlock;
  moduleMarker: ModuleMarker;
  only: Only;
  parsedLiteral: ParsedLiteral;
  section: Section;
  signature: SignatureLine;
  summary: Summary;
  target: Target;
  title: Title;
  toctree: Toctree;
  todoList: TodoList;
}

interface AddedInlines {
  inlineMath: InlineMath;
  phrase: Phrase;
  reference: Reference;
}

declare module "mdast" {
  interface BlockContentMap extends AddedBlocks {}
  interface PhrasingContentMap extends AddedInlines {}
  interface RootContentMap extends AddedBlocks, AddedInlines {
    description: Description;
    gridCell: GridCell;
    gridRow: GridRow;
    term: Term;
  }

  interface Data {
    /** Anchors, unique in the page. The first is the permalink. */
    ids?: string[];
    classes?: string[];
    /** Added by alsdoc and not by the author. */
    ui?: boolean;
  }

  interface List {
    enumeration?: "arabic" | "loweralpha" | "upperalpha" | "lowerroman" | "upperroman";
  }

  /** `lang` is final: readers have applied the default. `none` or no language means plain text. */
  interface Code {
    expect?: Expectation;
    /** Where `value` starts in its file, which for `literalinclude` is the included one. */
    origin?: Span;
    /** Show line numbers, from this one. */
    firstLineNumber?: number;
    /** Counted from 1. */
    emphasizedLines?: number[];
    /** The code is this stretch of a module's source, so its names resolve there, and it is no example. */
    excerpt?: { source: ModuleSource; start: number };
    /** In Alloy Markdown, the public declarations in this fence. The link stage indexes them here. */
    declares?: { declaration: Declaration; synopsis: string }[];
    /** Give each line the anchor `L1`, `L2` and so on. */
    lineAnchors?: boolean;
    links?: CodeLink[];
  }

  interface InlineCode {
    /** Set where the literal is known to be code, such as `alloy` for a return type. */
    lang?: string;
    links?: CodeLink[];
  }

  interface Image {
    /** CSS lengths. */
    width?: string;
    height?: string;
    /** A percentage of its natural size, where it has neither length. */
    scale?: number;
    /** A local image's path under `html/`. The link stage replaces an image that it cannot use by its text. */
    asset?: string;
  }

  /** `label` is what is shown, `identifier` the anchor of the note. Notes stay where they were written. */
  interface FootnoteDefinition {
    /** The ids of the references to it. */
    backlinks?: string[];
  }
}
