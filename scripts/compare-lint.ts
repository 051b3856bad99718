// `npm run compare-lint -- [--mirror [--varied]] [--files N] [--rounds N] [--keep] [FOLDER...]` rewrites the calls in
// real code into pipes, and compares what linters report before and after. It fails at 1% of false or of lost reports.
// The linter is typescript-eslint with our plugin, or with `--mirror`, oxlint and Biome through the mirror.
// With `--varied`, steps also get names, adverbs and lines of their own.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { compareEslint } from "./compare-lint/eslint";
import { compareMirror } from "./compare-lint/mirror";

function countFrom(flag: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${flag} takes a positive whole number, not "${text}".`);
  return Number(text);
}

const { values, positionals } = parseArgs({
  options: {
    mirror: { type: "boolean" },
    varied: { type: "boolean" },
    files: { type: "string" },
    rounds: { type: "string" },
    keep: { type: "boolean" },
  },
  allowPositionals: true,
});
const counts = { files: countFrom("files", values.files), rounds: countFrom("rounds", values.rounds) };
const project = mkdtempSync(join(tmpdir(), "compare-lint-"));
try {
  const compare = values.mirror ? compareMirror : compareEslint;
  if (!compare(project, positionals, { ...counts, varied: values.varied })) process.exitCode = 1;
} finally {
  if (values.keep) console.log(`The rewritten files are in ${project}`);
  else rmSync(project, { recursive: true });
}
