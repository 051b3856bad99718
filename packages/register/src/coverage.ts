// Which tool, if any, measures the coverage of this process.
import type { Job } from "./translate/job";

export function coverageTool(): Job["coverage"] {
  if (process.env.NYC_CONFIG) return "istanbul";
  return process.env.NODE_V8_COVERAGE ? "v8" : undefined;
}

/**
 * Node's test runner reads source maps only if it was started with a flag, and no `--import` runs in its process.
 * Without them it lays the counts of the compiled code over the source. Call this before turning maps on.
 */
export function warnOfUnmappedCoverage(): void {
  // The runner names its folder so, and hides its own flag from the processes of the tests.
  if (!/node-coverage-\w+$/.test(process.env.NODE_V8_COVERAGE ?? "")) return;
  const isNode20 = process.versions.node.startsWith("20.");
  if (process.sourceMapsEnabled && !isNode20) return;
  const advice = isNode20 ? "On Node 20, use c8 instead." : "Add --enable-source-maps.";
  process.emitWarning(
    `--experimental-test-coverage reports the wrong lines for files that pipe-adverbs/register compiles. ${advice}`,
  );
}
