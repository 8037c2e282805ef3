import { spawnSync } from "node:child_process";
import { AnalyzerUnavailable } from "./model.js";

const OLDEST_JAVA = 17;
const INSTALL = `Install a JDK of Java ${OLDEST_JAVA} or later (on Debian or Ubuntu, openjdk-17-jre-headless is enough)`;

/** Works out why the runner did not start. Asking only afterwards spares a working set-up a second JVM. */
export function whyUnavailable(jar: string, errorOutput: string): AnalyzerUnavailable {
  const java = (option: string) => spawnSync("java", [option], { encoding: "utf8", timeout: 30_000 });
  const { error, stderr } = java("-version");
  if (error) return new AnalyzerUnavailable(`Found no \`java\` that runs on the PATH. ${INSTALL}`);

  const version = /version "(?:1\.)?(\d+)/.exec(stderr)?.[1];
  if (version === undefined) return new AnalyzerUnavailable(`\`java\` does not start: ${brief(stderr)}. ${INSTALL}`);
  if (Number(version) < OLDEST_JAVA) {
    return new AnalyzerUnavailable(`Found Java ${version}, expected ${OLDEST_JAVA} or later. ${INSTALL}`);
  }
  if (!java("--list-modules").stdout?.includes("jdk.compiler")) {
    return new AnalyzerUnavailable(`Found a Java runtime without the module jdk.compiler. ${INSTALL}`);
  }
  return new AnalyzerUnavailable(
    `The Analyzer in ${jar} does not start: ${brief(errorOutput)}. Download Alloy 6.2 from https://alloytools.org/download.html`,
  );
}

function brief(output: string): string {
  const lines = output.split(/\r?\n/).filter((line) => line.trim() !== "" && !line.startsWith("Picked up "));
  return lines[0]?.trim() ?? "it printed nothing";
}
