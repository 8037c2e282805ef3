import { displayWidth } from "../common/width.js";
import { printable } from "../diagnostics/reporters/printable.js";
import { type ModuleCoverage, totalCoverage } from "../lint/coverage.js";

type Counts = Pick<ModuleCoverage, "documented" | "declared">;

export function coverageTable(modules: readonly ModuleCoverage[]): string {
  if (modules.length === 0) return "No module has a source to count; name the Alloy jar or a folder with --alloy\n";
  const rows = [
    ...modules.map((row) => ({ name: printable(row.module), counts: row, remark: remarkOn(row) })),
    { name: "total", counts: totalCoverage(modules), remark: "" },
  ];
  const nameWidth = rows.reduce((widest, { name }) => Math.max(widest, displayWidth(name)), "module".length);
  const line = (name: string, fraction: string, share: string, remark: string) => {
    const gap = " ".repeat(nameWidth - displayWidth(name));
    return `${`${name}${gap}  ${fraction.padStart(11)}  ${share.padStart(6)}  ${remark}`.trimEnd()}\n`;
  };
  const lines = rows.map(({ name, counts, remark }) =>
    line(name, `${counts.documented}/${counts.declared}`, percent(counts), remark),
  );
  return line("module", "documented", "", "") + lines.join("");
}

export function describeTotal(modules: readonly ModuleCoverage[]): string {
  const total = totalCoverage(modules);
  return `${percent(total)} (${total.documented} of ${total.declared})`;
}

function remarkOn({ hasPage, isCounted }: ModuleCoverage): string {
  return hasPage ? "" : isCounted ? "no page" : "no page, not in the total";
}

/** Rounded down, so that 100% means all. */
function percent({ documented, declared }: Counts): string {
  return `${declared === 0 ? 100 : Math.floor((1000 * documented) / declared) / 10}%`;
}
