// Compiles the <script> blocks of a Vue or Svelte file, and leaves the rest as it is.
import { isValidIdentifier } from "@babel/types";
import { scriptsIn, type ScriptBlock } from "@pipe-adverbs/compile/internal";
import { joinPieces, type Piece } from "./pieces";
import { compileScript } from "./script";
import type { Compiled, Options } from "./source";

export function compileComponent(source: string, file: string, options: Options): Compiled | undefined {
  const pieces: Piece[] = [];
  let position = 0;
  // The blocks and the template share one scope, where a prop called `topic` must not meet a name of ours.
  let inUse = source;
  for (const block of scriptsIn(source)) {
    const compiled = compileBlock(source, block, namesIn(inUse), file, options);
    if (!compiled) continue;
    pieces.push(
      { original: source.slice(position, block.start) },
      { original: source.slice(block.start, block.end), compiled },
    );
    position = block.end;
    inUse += `\n${compiled.code}`;
  }
  return pieces.length > 0 ? joinPieces([...pieces, { original: source.slice(position) }], file) : undefined;
}

/** To mention `Adverb` would be to import it. */
function namesIn(text: string): string[] {
  return [...new Set(text.match(/[\w$]+/g))].filter((word) => isValidIdentifier(word) && word !== "Adverb");
}

function compileBlock(
  source: string,
  { start, end, lang }: ScriptBlock,
  takenNames: string[],
  file: string,
  options: Options,
): Compiled | undefined {
  const script = source.slice(start, end);
  const filename = `${file}.${lang}`;
  // This tells the compiler which names to avoid, and that the block is a module.
  const lastLine = `\n;[${takenNames}]; export {};`;
  try {
    // Vue maps a TypeScript block to the text that it was given, and no further.
    const compiled = compileScript(script + lastLine, filename, { retainLines: true, ...options });
    return compiled && { ...compiled, code: compiled.code.slice(0, -lastLine.length) };
  } catch (error) {
    try {
      // With blanks in place of what comes before it, the block's mistake is found at its place in the file.
      compileScript(source.slice(0, start).replace(/\S/g, " ") + script, filename, options);
    } catch (placed) {
      throw Object.assign(placed as Error, { message: (placed as Error).message.replace(filename, file) });
    }
    throw error;
  }
}
