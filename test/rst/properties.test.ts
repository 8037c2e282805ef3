import fc from "fast-check";
import { expect, test } from "vitest";
import { Span } from "../../src/tree/span.js";
import { textOf, walk } from "../../src/tree/walk.js";
import { anyPage, shownPage } from "./arbitraries.js";
import { read } from "./support.js";

/** For a longer fuzz, set FUZZ_RUNS and FUZZ_SEED. */
const RUNS = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 400) };
const NO_TIMEOUT = 0;

test(
  "any text is read, and its nodes and problems lie within it",
  () => {
    const isWithin = (text: string) => {
      const lines = text.split("\n");
      const holds = (line: number, column: number) => column >= 1 && column <= lines[line - 1]?.length + 1;
      const { tree, problems } = read(text);
      walk(tree, ({ type, position }) => {
        if (!(position instanceof Span)) return;
        const { line, column, endLine, endColumn } = position;
        const isOrdered = line < endLine || (line === endLine && column <= endColumn);
        if (!isOrdered || !holds(line, column) || !holds(endLine, endColumn)) {
          expect.fail(`${type} is at ${JSON.stringify(position)}`);
        }
      });
      for (const problem of problems) {
        const [line, column] = problem.split(/[: ]/).map(Number);
        if (!holds(line, column)) expect.fail(problem);
      }
    };
    fc.assert(fc.property(fc.oneof(anyPage, fc.string({ unit: "grapheme" })), isWithin), RUNS);
  },
  NO_TIMEOUT,
);

test(
  "ids are unique, local links lead to one, and nothing is left unresolved",
  () => {
    const isFinished = (text: string) => {
      const ids: string[] = [];
      const wanted: string[] = [];
      walk(read(text, { part: "Part\n====\n\n.. _p:\n" }).tree, (node) => {
        ids.push(...(node.data?.ids ?? []));
        if (node.type === "footnoteDefinition") ids.push(node.identifier);
        if (node.type === "footnoteReference") wanted.push(node.identifier);
        if (node.type === "target") wanted.push(node.anchor);
        if (node.type === "link" && node.url[0] === "#" && !text.includes("#")) wanted.push(node.url.slice(1));
        if (node.type !== "comment")
          expect(node.data?.awaits ?? node.data?.defines ?? node.data?.pending).toBeUndefined();
      });
      expect(new Set(ids).size).toBe(ids.length);
      expect(wanted.filter((id) => id === "" || !ids.includes(id))).toEqual([]);
    };
    fc.assert(fc.property(anyPage, isFinished), RUNS);
  },
  NO_TIMEOUT,
);

test(
  "no word is lost, and every node has a place",
  () => {
    const keepsWords = (text: string) => {
      const { tree } = read(text);
      const shown = textOf(tree);
      expect((text.match(/word\d+x/g) ?? []).filter((word) => !shown.includes(word))).toEqual([]);
      walk(tree, (node) => {
        if (node.type !== "title" && !(node.position instanceof Span)) expect.fail(`${node.type} has no place`);
        return node.type !== "title";
      });
    };
    fc.assert(fc.property(shownPage, keepsWords), RUNS);
  },
  NO_TIMEOUT,
);
