import type { Expectation } from "../tree/nodes.js";

/** What a page tells its reader that an example finds. */
export const EXPECTED: Record<Expectation, string | undefined> = {
  instance: "an instance",
  "no-instance": "no instance",
  counterexample: "a counterexample",
  "no-counterexample": "no counterexample",
  error: "an error",
  skip: undefined,
};
