import { OPTION_NAMES, withDefaults, type Options, type Settings } from "@pipe-adverbs/parser/meaning";
import { inspect } from "node:util";

export interface JestOptions extends Options {
  /** The next transformer, as Jest's own `transform` would name it. The default is `"babel-jest"`. */
  transformer?: string | [name: string, options?: unknown];
}

export interface Setup {
  settings: Settings;
  nextName: string;
  nextOptions: unknown;
}

/** Checks the options, and fills in those that are missing. */
export function setupFrom({ transformer = "babel-jest", ...shared }: JestOptions): Setup {
  const names: string[] = ["transformer", ...OPTION_NAMES];
  const unknown = Object.keys(shared).find((name) => !names.includes(name));
  if (unknown !== undefined) {
    throw new Error(
      `pipe-adverbs/jest has no option "${unknown}". The options are "${names.join('", "')}". ` +
        `An option of the next transformer goes beside its name: "transformer": ["name", { "${unknown}": … }].`,
    );
  }
  const [nextName, nextOptions = {}, ...rest] = Array.isArray(transformer) ? transformer : [transformer];
  if (typeof nextName !== "string" || nextName === "" || rest.length > 0) {
    throw new Error(
      `The pipe-adverbs/jest option "transformer" must be "name" or ["name", options], but is ${inspect(transformer)}.`,
    );
  }
  return { settings: withDefaults(shared), nextName, nextOptions };
}
