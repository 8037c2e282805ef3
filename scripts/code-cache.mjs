import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

/** Markup that the reference and the starter project lack. */
const SAMPLE = `.. _sample:

Sample
======

  A *quote*, a \`link <https://alloytools.org>\`__ and \`sample\`.

.. a comment

.. rst-class:: advanced

term
  #. :abbr:\`SAT (satisfiability)\`

==  ==
a   b
==  ==

.. image:: missing.png

.. literalinclude:: shelves.als
   :caption: :download:\`shelves.als\`
   :lines: 1-2

.. code:: yaml

   key: value
`;

/** Each run starts from the cache so far, and adds the functions that it uses. */
export function warmCodeCache(cli) {
  const cwd = mkdtempSync(join(tmpdir(), "alsdoc-warm-"));
  const run = (...words) => {
    const env = { ...process.env, NODE_OPTIONS: "", ALSDOC_WRITE_CODE_CACHE: "1" };
    const { status, stderr } = spawnSync(process.execPath, [resolve(cli), ...words], { cwd, env });
    if (status !== 0 && status !== 1) throw new Error(`alsdoc ${words.join(" ")} failed: ${stderr}`);
  };
  try {
    run("show", "ordering/nexts");
    run("init");
    writeFileSync(join(cwd, "content/sample.rst"), SAMPLE);
    writeFileSync(join(cwd, "content/conf.py"), 'source_suffix = [".rst", ".md"]\n');
    run("lint");
    rmSync(join(cwd, "content/conf.py"));
    run("build");
    run("build", resolve("content"), "--out", "reference");
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
