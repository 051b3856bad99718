// The text that the copy has for each file with pipes. It is cached, so that a later run need not load the compiler.
import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { mayNeedCompiling } from "@pipe-adverbs/compile/filter";
import { identifyCompiler } from "@pipe-adverbs/compile/identity";
import { cacheFolder } from "@pipe-adverbs/disk/cache-folder";
import { decode, readSource } from "@pipe-adverbs/disk/files";
import { Store } from "@pipe-adverbs/disk/store";
import { faultOf } from "@pipe-adverbs/eject/faults";
import { isSource } from "@pipe-adverbs/eject/find-files";
import type * as eject from "@pipe-adverbs/eject/line-for-line";
import { formatOfFile } from "@pipe-adverbs/parser/meaning/module-format";
import { IgnoreRules } from "./ignored";
import type { Plan } from "./plan";
import type { Project } from "./project";

export interface Texts {
  /** By the user's path. */
  texts: Map<string, string>;
  faults: string[];
}

const UTF8_MARK = Buffer.from("\uFEFF");

/** `skip` has patterns as in a .gitignore at the root. */
export function textsWithoutPipes(
  plan: Plan,
  { root, cwd }: Project,
  skip: string[],
  options: eject.LineOptions,
): Texts {
  const skipped = IgnoreRules.of(root, skip);
  const withoutPipes = cachedLineForLine(options);
  const texts = new Map<string, string>();
  const faults: string[] = [];
  for (const [file, entry] of plan) {
    if (entry.kind !== "file" || entry.role === "foreign") continue;
    const bytes = bytesIfSource(file);
    // Without its zeros, even UTF-16 that has no mark shows its pipes.
    if (!bytes || !mayNeedCompiling(decode(bytes).replaceAll("\0", "")) || skipped.ignores(file)) continue;
    try {
      const { text } = readSource(file);
      const copied = withoutPipes(text, file);
      const mark = bytes.subarray(0, UTF8_MARK.length).equals(UTF8_MARK) ? UTF8_MARK : "";
      if (copied !== text) texts.set(file, mark + copied);
    } catch (error) {
      if (entry.role === "source")
        faults.push(faultOf(file, error).replaceAll(file, () => relative(cwd, file)));
    }
  }
  return { texts, faults };
}

/** A file that we cannot read is left for the tool to report. */
function bytesIfSource(file: string): Buffer | undefined {
  try {
    return isSource(file) ? readFileSync(file) : undefined;
  } catch {
    return undefined;
  }
}

function cachedLineForLine(options: eject.LineOptions): (text: string, file: string) => string {
  const folder = cacheFolder();
  const store = folder === undefined ? undefined : new Store(folder);
  const compiler = store && identifyCompiler([require.resolve("@pipe-adverbs/eject/line-for-line")]);
  return (text, file) => {
    const inputs = JSON.stringify([compiler, options, formatOfFile(file), text]);
    const key = { name: `mirror ${file}`, inputs };
    const known = store?.get(key);
    if (known !== undefined) return known;
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- slow to load
    const { lineForLine } = require("@pipe-adverbs/eject/line-for-line") as typeof eject;
    const copied = lineForLine(text, file, options);
    store?.set(key, copied);
    return copied;
  };
}
