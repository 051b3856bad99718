// Compiles the pipes of a file, to suit the way in which Jest is going to run it.
import { compile } from "@pipe-adverbs/compile";
import type { Settings } from "@pipe-adverbs/parser/meaning";
import { withoutGeneratedFunctions } from "./generated-functions";
import { retraceCounters, retraceOutput, withInlineMap } from "./maps";
import { usesV8Coverage, type Transformed, type TransformOptions } from "./protocol";
import { withRealRuntime } from "./real-runtime";
import { withoutGeneratedBranches } from "./v8-coverage";

export interface Compiled {
  /** What the next transformer gets. */
  text: string;
  /** Makes the output of the next transformer ready for Jest. */
  finish(output: Transformed): Transformed;
}

/** Gives undefined if the file turns out to have no pipes. */
export function compileForJest(
  source: string,
  filename: string,
  options: TransformOptions,
  settings: Settings,
): Compiled | undefined {
  // For the coverage of a file that no test loads, Jest claims that any file is an ES module.
  const format = options.supportsStaticESM && !filename.endsWith(".cjs") ? "module" : "commonjs";
  const { code, map } = compile(source, {
    ...settings,
    filename,
    format,
    // The next transformer may quote a line in an error, write it into JSX, or make no map.
    // But it may drop a hint for Istanbul that has lost a line of its own.
    retainLines: !options.instrument,
    // V8 counts a body that is a function exactly. An inlined one is in a block that has no place in the file.
    optimize: settings.optimize && !usesV8Coverage(options),
  });
  if (!map) return undefined;
  const reading = { filename, format, topicToken: settings.topicToken } as const;
  const compiled = { code, map: options.instrument ? withoutGeneratedFunctions(code, map, reading) : map };

  function finish(output: Transformed): Transformed {
    // Jest explains a faulty result itself.
    if (typeof output?.code !== "string") return output;
    let mapped = retraceOutput(output, compiled);
    if (options.instrument) mapped = retraceCounters(mapped, compiled);
    if (usesV8Coverage(options)) mapped = withoutGeneratedBranches(mapped);
    return withInlineMap({ ...mapped, code: withRealRuntime(mapped.code, format, settings) });
  }
  return { text: code, finish };
}
