/**
 * V8 is tuned for programs that run for long. Its flags differ between versions, so only a measured one gets any.
 * Try a new flag on many runs: some, such as `--no-regexp-tier-up`, crash V8 now and then if they change while it runs.
 */
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import type { Task } from "../project/options.js";
// A changed flag voids the code cache of Node's own modules, so the one that a build needs later is loaded before.
import "node:zlib";

/** A code cache is valid only under the flags with which it was made. */
const isTunable = process.versions.v8.startsWith("11.") && !process.env.ALSDOC_WRITE_CODE_CACHE;

const FEW_PAGES = 60;
const MANY_PAGES = 2000;

const setFlags = (...flags: string[]): void => setFlagsFromString(flags.join(" "));

/** Call with each step of the pipeline's progress. */
export function tuneEngine(task: Task, done: number, pages: number): void {
  if (isTunable && task === "reading" && pages < MANY_PAGES) tuneForReading(done, pages);
  if (isTunable && task === "writing" && done === 0) tuneForWriting(pages);
}

function tuneForReading(done: number, pages: number): void {
  const isSmall = pages < FEW_PAGES;
  // Inlining makes the optimiser so slow that the build ends before its results arrive.
  if (done === 0) setFlags("--no-turbo-inlining");
  // In a small build, few functions and patterns run often enough to repay compiling.
  if (done === 0 && isSmall) {
    setFlags(
      "--interrupt-budget=4000000",
      "--interrupt-budget-factor-for-feedback-allocation=40",
      "--max-bytecode-size-for-early-opt=0",
      "--regexp-tier-up-ticks=50",
      "--no-regexp-peephole-optimization",
      "--no-parallel-scavenge",
    );
  }
  // Past a few megabytes, fresh memory for new objects costs more than collecting them sooner.
  if (done === (isSmall ? 0 : FEW_PAGES - 1)) setFlags("--semi-space-growth-factor=1");
}

function tuneForWriting(pages: number): void {
  // After one long page, V8 would take all that writers allocate for lasting, and stop collecting it early.
  setFlags("--no-allocation-site-pretenuring");
  // So little outlives its page that waking other threads takes longer than collecting.
  setFlags("--no-parallel-scavenge");
  if (pages < MANY_PAGES) return;
  // Little is kept from here on, yet the heap would grow to four times its size before it was next collected.
  setFlags("--heap-growing-percent=10", "--expose-gc");
  runInNewContext("gc")();
}
