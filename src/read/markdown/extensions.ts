/** Inline syntax that micromark must know about as it tokenizes. */
import type { Extension as TreeExtension } from "mdast-util-from-markdown";
import type { Code, Construct, Extension, State } from "micromark-util-types";

declare module "micromark-util-types" {
  interface TokenTypeMap {
    dollarMath: "dollarMath";
  }
}

const DOLLAR = 36;
const BACKSLASH = 92;
const BACKTICK = 96;

/** micromark gives tabs and line ends negative codes. */
const isSpace = (code: Code) => code === null || code <= 32;
const isWord = (code: Code) => code !== null && code > 0 && /[\w$]/.test(String.fromCharCode(code));

/** The dollars hug the formula and touch no word outside it, so prices and atoms such as `Node$0` stay text. */
const dollarMath: Construct = {
  tokenize(effects, ok, nok) {
    const after: State = (code) => (isWord(code) ? nok(code) : ok(code));
    const inside: State = (code) => {
      if (code === null || code < -2 || code === BACKTICK) return nok(code);
      const closes = code === DOLLAR && this.previous !== BACKSLASH;
      if (closes && isSpace(this.previous)) return nok(code);
      effects.consume(code);
      if (!closes) return inside;
      effects.exit("dollarMath");
      return after;
    };
    const first: State = (code) => (isSpace(code) || code === DOLLAR ? nok(code) : inside(code));
    return (code) => {
      if (isWord(this.previous)) return nok(code);
      effects.enter("dollarMath");
      effects.consume(code);
      return first;
    };
  },
};

export const mathSyntax: Extension = { text: { [DOLLAR]: dollarMath } };

export const mathNodes: TreeExtension = {
  enter: {
    dollarMath(token) {
      this.enter({ type: "inlineMath", value: this.sliceSerialize(token).slice(1, -1) }, token);
    },
  },
  exit: {
    dollarMath(token) {
      this.exit(token);
    },
  },
};

/** A backslash that stands before no mark of Markdown is itself: `\/`, `\\`, `\{`, or one at the end of a line. */
const plainBackslash: Construct = {
  tokenize(effects, ok, nok) {
    const after: State = (code) =>
      code !== null && "*_`[]#>+-|".includes(String.fromCharCode(code)) ? nok(code) : ok(code);
    return (code) => {
      effects.enter("data");
      effects.consume(code);
      effects.exit("data");
      return after;
    };
  },
};

export const plainBackslashes: Extension = { text: { [BACKSLASH]: plainBackslash } };
