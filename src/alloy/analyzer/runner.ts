import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { onProcessEnd } from "./cleanup.js";
import { whyUnavailable } from "./diagnose.js";
import { type AnalysisResult, AnalyzerUnavailable } from "./model.js";
import source from "./Runner.java?raw";

interface Request {
  text: string;
  /** From the model's `module` line. */
  name: string;
  modules: [path: string, text: string][];
  solve: boolean;
}

export type Reply = AnalysisResult | { status: "missing"; path: string };

/** Tells the runner's lines from what the JVM itself may print. */
const MARK = "alsdoc:";
const START_SECONDS = 120;
const LONGEST_TIMER = 2 ** 31 - 1;
const KEPT_ERROR_OUTPUT = 4000;

const ENDED = Symbol("ended");
const LATE = Symbol("late");

/** A JVM that runs Runner.java, in a temporary folder that holds all it may write. */
export class Runner {
  isAlive = true;
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly lines: AsyncIterator<string>;
  private readonly closed: Promise<typeof ENDED>;
  private readonly cancelCleanup: () => void;
  private errorOutput = "";

  static async start(jar: string): Promise<Runner> {
    const runner = new Runner(jar, makeFolder());
    if (typeof (await runner.receive(START_SECONDS)) === "string") return runner;
    await runner.stop();
    throw whyUnavailable(jar, runner.errorOutput);
  }

  private constructor(
    jar: string,
    private readonly folder: string,
  ) {
    // In a process group of its own, the JVM outlives a kill of ours just long enough to remove the folder.
    this.child = spawn("java", javaArguments(jar, folder), { cwd: folder, detached: process.platform !== "win32" });
    this.cancelCleanup = onProcessEnd(() => {
      this.kill();
      this.removeFolder();
    });
    this.closed = new Promise((done) => this.child.on("close", () => done(ENDED)).on("error", () => done(ENDED)));
    this.lines = createInterface({ input: this.child.stdout })[Symbol.asyncIterator]();
    this.child.stderr.setEncoding("utf8").on("data", (text: string) => {
      if (this.errorOutput.length < KEPT_ERROR_OUTPUT) this.errorOutput += text;
    });
    // A write fails only if the JVM has ended, which `closed` reports.
    this.child.stdin.on("error", () => {});
  }

  async ask(request: Request, timeoutSeconds: number): Promise<Reply> {
    this.child.stdin.write(`${JSON.stringify(request)}\n`);
    const line = await this.receive(timeoutSeconds);
    if (typeof line === "string") return JSON.parse(line);
    // A solver cannot be interrupted, so the JVM goes with it.
    this.kill();
    if (line === LATE) return { status: "timeout" };
    const message = "The Analyzer stopped without an answer, perhaps for lack of memory";
    return { status: "error", kind: "other", module: undefined, line: undefined, column: undefined, message };
  }

  async stop(): Promise<void> {
    this.kill();
    await this.closed;
    this.removeFolder();
    this.cancelCleanup();
  }

  private async receive(seconds: number): Promise<string | typeof ENDED | typeof LATE> {
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise<typeof LATE>((done) => {
      timer = setTimeout(done, Math.min(seconds * 1000, LONGEST_TIMER), LATE);
    });
    try {
      return await Promise.race([this.nextLine(), this.closed, late]);
    } finally {
      clearTimeout(timer);
    }
  }

  private async nextLine(): Promise<string | typeof ENDED> {
    for (let line = await this.lines.next(); !line.done; line = await this.lines.next()) {
      if (line.value.startsWith(MARK)) return line.value.slice(MARK.length);
    }
    return ENDED;
  }

  private kill(): void {
    this.isAlive = false;
    // `java` may be a script that started the JVM, which then ends at the end of its input.
    this.child.stdin.destroy();
    this.child.kill("SIGKILL");
  }

  private removeFolder(): void {
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

function makeFolder(): string {
  let folder: string | undefined;
  try {
    folder = mkdtempSync(join(resolve(tmpdir()), "alsdoc-analyzer-"));
    writeFileSync(join(folder, "Runner.java"), source);
    return folder;
  } catch (cause) {
    if (folder) rmSync(folder, { recursive: true, force: true });
    throw new AnalyzerUnavailable(`Cannot write in ${tmpdir()}. Set TMPDIR to a folder with free space`, { cause });
  }
}

function javaArguments(jar: string, folder: string): string[] {
  // With these in the folder, the Analyzer leaves nothing behind and never sees the user's preferences.
  const places = ["java.io.tmpdir", "user.home", "java.util.prefs.userRoot", "java.util.prefs.systemRoot"];
  return [
    ...places.map((property) => `-D${property}=${folder}`),
    "-Djava.awt.headless=true",
    "-Duser.language=en",
    "-XX:-UsePerfData",
    // Examples are small: the optimising compiler would double the processor time that 200 of them take.
    "-XX:TieredStopAtLevel=1",
    "-XX:+ExitOnOutOfMemoryError",
    "-cp",
    resolve(jar),
    "Runner.java",
    folder,
  ];
}
