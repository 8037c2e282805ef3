import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../diagnostics/diagnostic.js";
import { causeOf, errorCode } from "../project/system-error.js";

const FILES = {
  "alsdoc.json": `{
  "title": "Shelves"
}
`,
  "index.rst": `Shelves
=======

A small Alloy library about books on shelves. Start with the :doc:\`guide\`, or
look up :als:pred:\`holds\`.

.. toctree::
   :maxdepth: 1

   guide
   shelves
`,
  "guide.md": `# Guide

A page can be Markdown or reStructuredText. Names such as {als:sig}\`Book\` and
{als:func}\`shelfOf\` are links, in prose and in code.

\`alsdoc lint --run-examples\` checks that this example finds what it says:

\`\`\`{code} alloy
:expect: no-counterexample

open shelves

check { all b: Book | lone shelfOf[b] } for 4
\`\`\`
`,
  "shelves.als": `/** Books, and the shelves that hold them. */
module shelves

/** Something to read. */
sig Book {}

/** A place for books. */
sig Shelf {
  /** The books on it. No book is on two shelves. */
  books: disj set Book
}

/**
 * True when a book is on a shelf.
 * @param s the shelf to look on
 * @param b the book to look for
 * @see shelfOf
 */
pred holds[s: Shelf, b: Book] { b in s.books }

/** The shelf that holds \`b\`, or the empty set if it is on none. */
fun shelfOf[b: Book]: lone Shelf { books.b }
`,
};

export function runInit(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
    for (const [name, text] of Object.entries(FILES)) {
      const path = join(folder, name);
      console.log(create(path, text) ? `created ${path}` : `kept    ${path}, which exists`);
    }
  } catch (error) {
    throw new UsageError(`cannot write into "${folder}": ${causeOf(error)}`);
  }
  const source = folder === "content" ? "" : ` ${/^[\w./-]+$/.test(folder) ? folder : JSON.stringify(folder)}`;
  console.log(`\nNext: alsdoc serve${source}`);
}

function create(path: string, text: string): boolean {
  try {
    writeFileSync(path, text, { flag: "wx" });
    return true;
  } catch (error) {
    if (errorCode(error) === "EEXIST") return false;
    throw error;
  }
}
