import type { Severity } from "../rule-ids.js";
import { printable } from "./printable.js";
import type { Reporter } from "./reporter.js";

const COMMANDS: Record<Severity, string> = { error: "error", warning: "warning", info: "notice" };

/** Workflow commands, which GitHub Actions shows beside the lines of a pull request. */
export const github: Reporter = (diagnostics, { pathOf }) =>
  diagnostics
    .map(({ file, line, column, rule, severity, message }) => {
      const path = encode(pathOf(file), /[%\r\n:,]/g);
      const text = encode(message, /[%\r\n]/g);
      return `::${COMMANDS[severity]} file=${path},line=${line},col=${column},title=${rule}::${text}\n`;
    })
    .join("");

function encode(text: string, special: RegExp): string {
  return printable(text.replace(special, encodeURIComponent));
}
