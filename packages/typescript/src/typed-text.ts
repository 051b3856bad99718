// A file as TypeScript gets to see it, for tools that build their own program.
import { locate, locateLowered, relabel } from "./lowering/locate";
import { lower, type LowerOptions } from "./lowering/lower";
import type { Range } from "./lowering/tree";

export { readSettings } from "./settings";
export type { LowerOptions, Range };

export interface TypedText {
  /** Has the types of the source, and not its behaviour. */
  text: string;
  /** Where the twin of a source node is in `text`. The twin has the node's type. */
  toTyped(node: Range): Range | undefined;
  /** The source that a range of `text` stands for. */
  toSource(range: Range): Range | undefined;
  /** Puts the source's own words in place of generated names. */
  relabel(message: string): string;
}

/** Gives `undefined` for a file that TypeScript can read as it is. */
export function typedText(fileName: string, source: string, options: LowerOptions): TypedText | undefined {
  const output = lower(fileName, source, options)?.output;
  return (
    output && {
      text: output.text,
      toTyped: (node) => locateLowered(output, node),
      toSource: (range) => locate(output, range),
      relabel: (message) => relabel(output, message),
    }
  );
}
