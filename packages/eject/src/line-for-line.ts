// A file's text without pipes, for tools that report by line: all of the user's code is on the line where it was.
import { extname } from "node:path";
import { mayNeedCompiling } from "@pipe-adverbs/compile/filter";
import { isComponentFile } from "@pipe-adverbs/parser/meaning";
import { ejectComponent } from "./eject-component";
import { ejectText, type TextOptions } from "./eject-text";
import { NO_PROJECT } from "./project";

export type LineOptions = Pick<TextOptions, "topicToken" | "runtime" | "runtimeModule">;

/**
 * Gives `text` itself if it has no pipes. Throws a `SyntaxError` with a `loc` if it has pipes and cannot be read.
 * Of all other files, only the nearest package.json has a say, through `formatOfFile`.
 */
export function lineForLine(text: string, filename: string, options: LineOptions = {}): string {
  if (!mayNeedCompiling(text)) return text;
  const eject = isComponentFile(extname(filename)) ? ejectComponent : ejectText;
  return eject(text, { ...options, filename, project: NO_PROJECT, keepsLines: true });
}
