// Compiles the <script> blocks of a Vue or Svelte file, and leaves the rest as it is.
import { scriptsIn, type ScriptBlock } from "@pipe-adverbs/parser/meaning";
import type { CompileOptions, CompileResult } from "../options";
import { compileToPieces, resultOf, type FrameworkPass } from "../pieces";
import { copy } from "../splice/doc";
import { textOf, type Piece } from "../splice/render";
import { sveltePass } from "./svelte";
import { vuePass } from "./vue";

type ComponentOptions = CompileOptions & { filename: string };

export function compileComponent(source: string, options: ComponentOptions): CompileResult {
  let pieces: Piece[] = [];
  let position = 0;
  for (const block of scriptsIn(source)) {
    // The blocks and the template share one scope, where a prop called `topic` must not meet a name of ours.
    const around = [source.slice(0, block.start), source.slice(block.end), textOf(pieces)].join(" ");
    const compiled = compileBlock(source, block, around.match(/[\w$]+/g) ?? [], options);
    if (!compiled) continue;
    pieces = [...pieces, copied(source, position, block.start), ...withoutBlanks(compiled, block.start)];
    position = block.end;
  }
  const whole = position > 0 ? [...pieces, copied(source, position, source.length)] : undefined;
  return resultOf(whole, source, options.filename);
}

function copied(source: string, start: number, end: number): Piece {
  return { text: source.slice(start, end), from: copy(start, end) };
}

/** Drops the first `count` characters, which are copies of the blanks. */
function withoutBlanks(pieces: Piece[], count: number): Piece[] {
  return pieces.map(({ text, from }) => {
    if (from?.kind !== "copy" || from.start >= count) return { text, from };
    return { text: text.slice(count - from.start), from: { ...from, start: count } };
  });
}

function compileBlock(
  source: string,
  block: ScriptBlock,
  reservedNames: string[],
  options: ComponentOptions,
) {
  // Blanks stand for what comes before the block, so that each position in it is the one in the file.
  const script = source.slice(0, block.start).replace(/\S/g, " ") + source.slice(block.start, block.end);
  const filename = `${options.filename}.${block.lang}`;
  try {
    return compileToPieces(
      script,
      // Vue maps a TypeScript block to the text that it was given, and no further.
      { retainLines: true, ...options, filename, format: "module" },
      passFor(block, reservedNames, options),
      reservedNames,
    );
  } catch (error) {
    if (error instanceof Error) error.message = error.message.replace(filename, () => options.filename);
    throw error;
  }
}

/** Each framework rewrites some `await`s, so that the code after them still finds its component. */
export function passFor(
  { attributes }: ScriptBlock,
  reservedNames: string[],
  options: { filename: string; runtimeModule?: string },
): FrameworkPass | undefined {
  if (options.filename.endsWith(".vue")) return "setup" in attributes ? vuePass(reservedNames) : undefined;
  const isInstance = !("module" in attributes) && attributes.context !== "module";
  return sveltePass({ isInstance, runtimeModule: options.runtimeModule });
}
