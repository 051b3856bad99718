// Reads the JSON of config files, which may have comments and trailing commas, or be empty.
import type * as jsonc from "jsonc-parser";
import { readText } from "./files";

const STRING_OR_COMMENT = /("(?:\\.|[^"\\])*")|\/\/.*|\/\*[^]*?\*\//g;
const STRING_OR_LAST_COMMA = /("(?:\\.|[^"\\])*")|,(?=\s*[}\]])/g;

/** Throws a SyntaxError that names the file, if it has a mistake. */
export function readValidJson<Json = Record<string, unknown>>(file: string): Json {
  const json = readText(file).replace(STRING_OR_COMMENT, "$1").replace(STRING_OR_LAST_COMMA, "$1");
  try {
    return JSON.parse(json.trim() || "{}") ?? {};
  } catch (error) {
    throw new SyntaxError(`${file} is not valid JSON: ${(error as Error).message}`, { cause: error });
  }
}

/** Gives what can be read of a file that has mistakes. */
export function readJson<Json = Record<string, unknown>>(file: string): Json {
  try {
    return readValidJson(file);
  } catch {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- slow to load, and seldom needed
    return (require("jsonc-parser") as typeof jsonc).parse(readText(file)) ?? {};
  }
}
