/** Random reST, for the property tests and for longer fuzzing. */
import fc from "fast-check";

/** Stands where a word goes. Each is replaced by a word of its own. */
const WORD = "§";

const INLINE = [
  ..."*`_|\\:()<>[]\"'-.@/#\t 本é“”",
  "**",
  "``",
  "__",
  "\u0301",
  "😀",
  ":sub:",
  "http://",
  " : ",
  "[#]_",
];
const SHOWN_STARTS = ["", "", "- ", "* ", "| ", ">>> ", "-a  ", ":f: ", "1. ", "#. ", "(i) ", "-- ", "> "];
const RULES = ["", "", "", "====", "----", "==", "::", "=== ===", "--- ---", "+---+---+", "+===+===+", "| a | b |"];
const EXPLICIT = `..|.. _a:|.. _a: b_|.. __:|__|.. [#]|.. [1]|.. [c]|.. note::|.. contents::|.. sectnum::|.. rst-class:: a|.. only:: html|.. target-notes::|.. role:: r|.. include:: part|.. glossary::|.. table::|.. list-table::|.. figure:: a|.. als:function:: f|:name: a|:rtype:`;
const SUBSTITUTIONS = [".. |a| replace::", ".. |b| unicode:: 65", ".. |a| image:: i", "|a| |b|_ a_ a__ [1]_ [c]_"];

function pages(starts: readonly string[], pieces: readonly string[]): fc.Arbitrary<string> {
  const text = fc.array(fc.oneof(fc.constantFrom(...pieces), fc.constant(` ${WORD} `)), { maxLength: 6 });
  const filled = fc.tuple(fc.constantFrom(...starts), text).map(([start, parts]) => start + parts.join("").trimStart());
  const indent = fc.constantFrom("", "", "", "", " ", "  ", "   ", "\t");
  const line = fc.tuple(indent, fc.oneof(filled, fc.constantFrom(...RULES, ...starts)), fc.constantFrom("\n", "\n\n"));
  return fc.array(line, { maxLength: 14, size: "max" }).map((lines) => {
    let count = 0;
    return lines
      .flat()
      .join("")
      .replaceAll(WORD, () => `word${count++}x`);
  });
}

export const anyPage = pages(
  [...SHOWN_STARTS, ...[...EXPLICIT.split("|"), ...SUBSTITUTIONS].map((start) => `${start} `)],
  INLINE,
);

/** Has no comment, target, address or metadata, so that every word in it must show. */
export const shownPage = pages(
  [...SHOWN_STARTS, ".. note:: ", ".. [#] "],
  INLINE.filter((piece) => !/[.<]|__/.test(piece)),
)
  .filter((page) => !/(?:^|\s)__\s/.test(page))
  .map((page) => `Start.\n\n${page}`);
