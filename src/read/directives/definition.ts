import type { Block } from "../../tree/nodes.js";
import type { Place, Span } from "../../tree/span.js";
import type { DirectiveCall, Markup, SourceLine } from "../markup.js";

/** What follows an option's name. */
export interface OptionValue {
  /** Trimmed, with `\n` between its lines. */
  text: string;
  lines: readonly SourceLine[];
  position: Span;
}

/** Converts an option's value. If it throws a `DirectiveFault`, that is reported and the option is left out. */
export type OptionType<Value> = (value: OptionValue, markup: Markup) => Value;

/** One use of a directive, divided and checked as its definition says. */
export interface Directive<Options = unknown> {
  /** In lower case. */
  name: string;
  /** Trimmed, with `\n` between its lines. Empty if there is none. */
  argument: string;
  argumentLines: readonly SourceLine[];
  options: Partial<Options>;
  /** Without blank lines at either end. */
  body: readonly SourceLine[];
  position: Span;
  call: DirectiveCall;
}

type Need = "required" | "optional";

interface Shape {
  /** Left out, the directive takes none, and text on its first line starts the body. */
  argument?: Need;
  /** The argument holds no white space. */
  isArgumentOneWord?: boolean;
  /** Left out, the directive takes none. */
  body?: Need;
  /** Fields that are none of its options start the body, with or without a blank line before them. */
  hasFields?: boolean;
}

interface DirectiveSpec<Options> extends Shape {
  options?: { [Name in keyof Options]: OptionType<Options[Name]> };
  run(directive: Directive<Options>, markup: Markup): Block[];
}

export interface DirectiveDefinition extends Shape {
  options?: Readonly<Record<string, OptionType<unknown>>>;
  run(directive: Directive<Record<string, unknown>>, markup: Markup): Block[];
}

/** Types `run`'s options from their declarations. Option types are in `options.ts`. */
export function defineDirective<Options extends Record<string, unknown>>(
  spec: DirectiveSpec<Options>,
): DirectiveDefinition {
  return spec;
}

/**
 * Thrown by `run`, it is reported as `invalid-directive`, and the directive's text stays on the page. The message
 * follows the directive's or option's name: `has no rows; expected at least one`.
 */
export class DirectiveFault extends Error {
  constructor(
    message: string,
    readonly place?: Place,
  ) {
    super(message);
  }
}

/** Reports a fault after which the directive can still be rendered. */
export function reportFault(directive: Pick<Directive, "name">, markup: Markup, place: Place, message: string): void {
  markup.report("invalid-directive", place, `the "${directive.name}" directive ${message}`);
}
