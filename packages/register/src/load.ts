// Reads a file, and all else that its translation depends on.
import { mayNeedCompiling } from "@pipe-adverbs/compile/filter";
import { readSource } from "@pipe-adverbs/disk/files";
import { formatOfExtension, formatOfFile } from "@pipe-adverbs/parser/meaning/module-format";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import type * as Cache from "./cache/translations";
import { coverageTool } from "./coverage";
import { isJavaScriptFile } from "./files";
import { memoized } from "./memoized";
import type * as Translate from "./translate";
import type { Job, Translation } from "./translate/job";
import { tsconfigIn } from "./tsconfig";

// The cache and the compilers load on first use, so a program that does not need them starts at full speed.
const lazily = createRequire(__filename);

export const babelConfig =
  process.env.PIPE_ADVERBS_BABEL_CONFIG && resolve(process.env.PIPE_ADVERBS_BABEL_CONFIG);

/** A CommonJS file is asked for twice: for the names that it exports, and to run. */
const earlier = new Map<string, { text: string; translation: Translation }>();

let isTranslating = false;

/** Gives nothing for a file that Node can run as it is. */
export function load(file: string, forcesCommonJs = false): Translation | undefined {
  // Babel may load a project's own config or plugin while it compiles.
  if (isTranslating) return undefined;
  const { text, isUtf8 } = readSource(file);
  const isJavaScript = isJavaScriptFile(file);
  if (isUtf8 && isJavaScript && !mayNeedCompiling(text)) return undefined;

  const key = `${forcesCommonJs}:${file}`;
  if (earlier.get(key)?.text !== text) {
    isTranslating = true;
    try {
      const { cached } = lazily("./cache/translations") as typeof Cache;
      const translation = cached(jobFor(text, file, forcesCommonJs), (job) =>
        (lazily("./translate") as typeof Translate).translate(job),
      );
      earlier.set(key, { text, translation });
    } catch (error) {
      // The parser's frames would push the code frame off the screen.
      if (error instanceof SyntaxError) error.stack = `SyntaxError: ${error.message}`;
      throw error;
    } finally {
      isTranslating = false;
    }
  }
  const { translation } = earlier.get(key)!;
  return isUtf8 && isJavaScript && translation.source === text ? undefined : translation;
}

const holdsEsModules = memoized((folder) => formatOfFile(join(folder, "index.js")) === "module");

function jobFor(text: string, file: string, forcesCommonJs: boolean): Job {
  return {
    text,
    file,
    // `npm init` writes "type": "commonjs", which is no reason to refuse a file's top-level await.
    declaredFormat: formatOfExtension(file) ?? (holdsEsModules(dirname(file)) ? "module" : undefined),
    forcesCommonJs,
    babelConfig,
    tsconfig: isJavaScriptFile(file) ? undefined : tsconfigIn(dirname(file)),
    coverage: coverageTool(),
  };
}
