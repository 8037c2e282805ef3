/** V8 is tuned for programs that run for long. Its flags differ between versions, so only a measured one gets any. */
import { setFlagsFromString as setFlag } from "node:v8";
import { runInNewContext } from "node:vm";
// A changed flag voids the code cache of Node's own modules, so those that a build needs are loaded before.
import "node:module";
import "node:zlib";

/** A code cache is valid only under the flags with which it was made. */
const isTunable = process.versions.v8.startsWith("11.") && !process.env.ALSDOC_WRITE_CODE_CACHE;

const FEW_PAGES = 60;
const MANY_PAGES = 2000;

/** Call as a task of the pipeline starts. */
export function tuneEngine(task: string, pages: number): void {
  if (isTunable && task === "reading") tuneForReading(pages);
  if (isTunable && task === "writing") tuneForWriting(pages);
}

function tuneForReading(pages: number): void {
  // Inlining makes the optimiser so slow that most builds end before its results arrive.
  if (pages < MANY_PAGES) setFlag("--no-turbo-inlining");
  // In a small build little code repays optimising, and fresh memory costs more than collecting the old.
  if (pages < FEW_PAGES) setFlag("--interrupt-budget=1000000");
  setFlag(`--semi-space-growth-factor=${pages < FEW_PAGES ? 1 : 16}`);
}

function tuneForWriting(pages: number): void {
  // After one long page, V8 would take all that writers allocate for lasting, and stop collecting it early.
  setFlag("--no-allocation-site-pretenuring");
  if (pages < MANY_PAGES) return;
  // Little is kept from here on, yet the heap would grow to four times its size before it was next collected.
  setFlag("--heap-growing-percent=10");
  setFlag("--expose-gc");
  runInNewContext("gc")();
}
