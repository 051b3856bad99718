// Compiles a script, with the pass that its name calls for.
import { sveltePass } from "./component/svelte";
import type { CompileOptions, CompileResult } from "./options";
import { compileToPieces, resultOf, type FrameworkPass } from "./pieces";
import { textOf } from "./splice/render";

/** Compiles the pipes in `code`. Types, JSX, comments and layout stay as they are. */
export function compile(code: string, options: CompileOptions = {}): CompileResult {
  if (typeof code !== "string") {
    throw new TypeError(`compile takes the text of a file as a string, but got ${typeof code}.`);
  }
  return resultOf(compileToPieces(code, options, passForScript(options)), code, options.filename);
}

/** The code that `compile` gives, without the comments that it adds for coverage tools. */
export function compileForReading(code: string, options: CompileOptions = {}): string {
  const pass = passForScript(options);
  const pieces = compileToPieces(code, options, (file, transform) => {
    // The transform adds those comments only where there will be a map.
    file.opts.sourceMaps = false;
    return pass ? pass(file, transform) : transform();
  });
  return pieces ? textOf(pieces) : code;
}

function passForScript({ filename, runtimeModule }: CompileOptions): FrameworkPass | undefined {
  const isSvelteModule = /\.svelte\.[jt]s$/.test(filename ?? "");
  return isSvelteModule ? sveltePass({ isInstance: false, runtimeModule }) : undefined;
}
