import { isUtf8 } from "node:buffer";
import { statSync } from "node:fs";
import type { Report } from "../diagnostics/diagnostic.js";
import { LIMITS } from "../diagnostics/limits.js";
import type { RuleId } from "../diagnostics/rule-ids.js";
import { borrowBytes } from "./borrow-bytes.js";
import { decode, withUnixLineEnds } from "./decode.js";
import { causeOf } from "./system-error.js";

/** Why a file cannot be used. */
export interface Refusal {
  rule: RuleId;
  message: string;
}

/** The text at `path`, with `\n` line ends. `file` is its name in messages. */
export function readTextFile(path: string, file: string, report: Report, knownSize?: number): string | Refusal {
  let bytes: Buffer;
  try {
    const size = knownSize ?? statSync(path).size;
    if (size > LIMITS.fileBytes) {
      return { rule: "limit-exceeded", message: `"${file}" has ${size} bytes; the limit is ${LIMITS.fileBytes}` };
    }
    bytes = borrowBytes(path);
  } catch (error) {
    return { rule: "missing-file", message: `cannot read "${file}": ${causeOf(error)}` };
  }
  const decoded = decode(bytes);
  if (!decoded) return { rule: "encoding", message: `"${file}" is a binary file; expected text` };
  const text = withUnixLineEnds(decoded.text);
  if (text.length > LIMITS.fileLines && text.split("\n", LIMITS.fileLines + 2).length > LIMITS.fileLines + 1) {
    return { rule: "limit-exceeded", message: `"${file}" has over ${LIMITS.fileLines} lines; expected fewer` };
  }
  if (decoded.encoding === "windows-1252") {
    const lines = withUnixLineEnds(bytes.toString("latin1")).split("\n");
    const index = lines.findIndex((line) => !isUtf8(Buffer.from(line, "latin1")));
    const place = { file, line: index + 1, column: (lines[index] ?? "").search(/[\x80-\xff]/) + 1 };
    report("encoding", place, "this file is not UTF-8, and was read as Windows-1252; save it as UTF-8");
  }
  return text;
}
