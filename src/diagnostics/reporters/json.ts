import type { Reporter } from "./reporter.js";

export const json: Reporter = (found, { pathOf }) => {
  const diagnostics = found.map(({ file, line, column, rule, severity, message }) => ({
    file: pathOf(file),
    line,
    column,
    rule,
    severity,
    message,
  }));
  return `${JSON.stringify({ diagnostics }, undefined, 2)}\n`;
};
