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

let compiling = false;

/** Gives nothing for a file that Node can run as it is. `wanted` overrides the file's own format. */
export function load(file: string, wanted?: "commonjs"): Loaded | undefined {
  // Babel may load a project's own config or plugin while it compiles.
  if (compiling) return undefined;
  const { text, isUtf8 } = readSource(file);
  const dialect = dialectOf(file);
  const isPlain = isUtf8 && dialect === "js";
  if (isPlain && !mayNeedCompiling(text)) return undefined;

  compiling = true;
  try {
    const { compilePipes } = lazily("./pipes") as typeof import("./pipes");
    const { lower } = lazily("./lower") as typeof import("./lower");
    const declared = declaredFormat(file);
    const { code, map, signs } = compilePipes(text, file, declared);
    if (isPlain && !map) return undefined;
    const format = wanted ?? declared ?? (signs.module && !signs.commonJs ? "module" : "commonjs");
    const needsLowering = dialect !== "js" || (signs.module && format === "commonjs");
    const output = needsLowering ? lower({ code, map }, text, file, format) : { code, map };
    return { source: withInlineMap(output, file), format };
  } catch (error) {
    // The parser's frames would push the code frame off the screen.
    if (error instanceof SyntaxError) error.stack = `SyntaxError: ${error.message}`;
    throw error;
  } finally {
    compiling = false;
  }
}
