// Turns a file into JavaScript that Node can run.
import { mayNeedCompiling } from "@pipe-adverbs/compile/filter";
import { createRequire } from "node:module";
import { dialectOf, readSource } from "./files";
import { declaredFormat, type Format } from "./format";
import { withInlineMap } from "./inline-map";

export interface Loaded {
  source: string;
  format: Format;
}

// The compiler loads on first use, so a program that does not need it starts at full speed.
const lazily = createRequire(__filename);

/** A CommonJS file is asked for twice: for the names that it exports, and to run. */
const earlier = new Map<string, { text: string; loaded: Loaded | undefined }>();

let compiling = false;

/** Gives nothing for a file that Node can run as it is. `wanted` overrides the file's own format. */
export function load(file: string, wanted?: "commonjs"): Loaded | undefined {
  // Babel may load a project's own config or plugin while it compiles.
  if (compiling) return undefined;
  const { text, isUtf8 } = readSource(file);
  const isPlain = isUtf8 && dialectOf(file) === "js";
  if (isPlain && !mayNeedCompiling(text)) return undefined;

  const key = `${wanted}:${file}`;
  if (earlier.get(key)?.text === text) return earlier.get(key)!.loaded;
  compiling = true;
  try {
    const loaded = compileText(text, file, isPlain, wanted);
    earlier.set(key, { text, loaded });
    return loaded;
  } catch (error) {
    // The parser's frames would push the code frame off the screen.
    if (error instanceof SyntaxError) error.stack = `SyntaxError: ${error.message}`;
    throw error;
  } finally {
    compiling = false;
  }
}

function compileText(text: string, file: string, isPlain: boolean, wanted?: Format): Loaded | undefined {
  const { compilePipes } = lazily("./pipes") as typeof import("./pipes");
  const { lower } = lazily("./lower") as typeof import("./lower");
  const declared = declaredFormat(file);
  const { signs, ...compiled } = compilePipes(text, file, declared);
  const format = wanted ?? declared ?? (signs.module && !signs.commonJs ? "module" : "commonjs");
  const needsLowering = dialectOf(file) !== "js" || (signs.module && format === "commonjs");
  if (isPlain && !compiled.map && !needsLowering) return undefined;
  return {
    source: withInlineMap(needsLowering ? lower(compiled, text, file, format) : compiled, file),
    format,
  };
}
