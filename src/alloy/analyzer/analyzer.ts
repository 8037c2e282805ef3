import { jarRoot } from "../jar.js";
import { LineIndex } from "../lines.js";
import { parseModule } from "../parser.js";
import { type AnalysisError, type AnalysisResult, AnalyzerUnavailable, type Model } from "./model.js";
import { type Reply, Runner } from "./runner.js";

export {
  type AnalysisResult,
  AnalyzerUnavailable,
  type Model,
} from "./model.js";

interface AnalyzeOptions {
  jar: string;
  /** For each model, with all its commands. */
  timeoutSeconds: number;
  onResult?(index: number, result: AnalysisResult): void;
}

/** Runs the models in turn in one JVM, which is replaced only after a model has hung or killed it. */
export async function analyze(models: readonly Model[], options: AnalyzeOptions): Promise<AnalysisResult[]> {
  checkJar(options.jar);
  const results: AnalysisResult[] = [];
  let runner: Runner | undefined;
  try {
    for (const [index, model] of models.entries()) {
      if (!runner?.isAlive) {
        await runner?.stop();
        runner = await Runner.start(options.jar);
      }
      const request = {
        text: model.text,
        name: parseModule(model.text).name ?? "",
        modules: [...model.modules],
        solve: model.solve ?? true,
      };
      const result = toResult(await runner.ask(request, options.timeoutSeconds), model);
      results.push(result);
      options.onResult?.(index, result);
    }
  } finally {
    await runner?.stop();
  }
  return results;
}

function checkJar(jar: string): void {
  try {
    jarRoot(jar);
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new AnalyzerUnavailable(`${reason}. Download Alloy 6.2 from https://alloytools.org/download.html`, { cause });
  }
}

function toResult(reply: Reply, model: Model): AnalysisResult {
  return reply.status === "missing" ? missingModule(reply.path, model) : reply;
}

/** The runner knows which module it was refused, but not who asked for it. */
function missingModule(path: string, model: Model): AnalysisError {
  const message = `Found \`open ${path}\`, expected a module of the project or of the Alloy jar`;
  const error = { status: "error", kind: "syntax", message } as const;
  for (const [module, text] of [[undefined, model.text] as const, ...model.modules]) {
    const open = parseModule(text).opens.find((candidate) => candidate.path === path);
    if (open) return { ...error, module, ...new LineIndex(text).at(open.pathRange.start) };
  }
  return { ...error, module: undefined, line: undefined, column: undefined };
}
