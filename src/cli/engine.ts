/** V8 is tuned for programs that run for long. Its flags differ between versions, so only a measured one gets any. */
import { setFlagsFromString as setFlag } from "node:v8";
import { runInNewContext } from "node:vm";
// A changed flag voids the code cache of Node's own modules, so the one that a build needs later is loaded before.
import "node:zlib";

/** A code cache is valid only under the flags with which it was made. */
const isTunable = process.versions.v8.startsWith("11.") && !process.env.ALSDOC_WRITE_CODE_CACHE;

const FEW_PAGES = 60;
const MANY_PAGES = 2000;

/** Call with each step of the pipeline's progress. */
export function tuneEngine(task: string, done: number, pages: number): void {
  if (isTunable && task === "reading" && pages < MANY_PAGES) tuneForReading(done, pages);
  if (isTunable && task === "writing" && done === 0) tuneForWriting(pages);
}

function tuneForReading(done: number, pages: number): void {
  // Inlining makes the optimiser so slow that the build ends before its results arrive.
  if (done === 0) setFlag("--no-turbo-inlining");
  // In a small build, little code repays optimising at all.
  if (done === 0 && pages < FEW_PAGES)
    setFlag(
      "--interrupt-budget=4000000 --max-bytecode-size-for-early-opt=0 --interrupt-budget-factor-for-feedback-allocation=40",
    );
  // Most patterns run too seldom to repay compiling. `--no-regexp-tier-up` would crash on those that have run.
  if (done === 0) setFlag("--regexp-tier-up-ticks=50 --no-regexp-peephole-optimization");
  // Past a few megabytes, fresh memory for new objects costs more than collecting them sooner.
  if (done === (pages < FEW_PAGES ? 0 : FEW_PAGES - 1)) setFlag("--semi-space-growth-factor=1");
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
