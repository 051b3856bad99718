// What a converted module needs around it. The functions among its helpers behave as TypeScript's of those names.
import type * as t from "@babel/types";
import { COMMONJS_NAMES, declarationsFor } from "@pipe-adverbs/parser/meaning";

/** By name. Node finds the exports that a module passes on only if the call is spelled `__exportStar(require(…))`. */
const HELPERS = {
  __importDefault: `(from) => from?.__esModule ? from : { default: from }`,
  __importStar: `(from) => {
    if (from?.__esModule) return from;
    const all = {};
    for (const key of Object.getOwnPropertyNames(from ?? {}))
      if (key !== "default") Object.defineProperty(all, key, { enumerable: true, get: () => from[key] });
    return Object.defineProperty(all, "default", { enumerable: true, value: from });
  }`,
  __exportStar: `(from, to) => {
    for (const key in from)
      if (key !== "default" && !Object.hasOwn(to, key))
        Object.defineProperty(to, key, { enumerable: true, get: () => from[key] });
  }`,
  __importMeta: `{
    url: require("node:url").pathToFileURL(__filename).href,
    filename: __filename,
    dirname: __dirname,
  }`,
};

/** The helpers that TypeScript writes need `Symbol` too. */
export const NEEDED_NAMES = [...COMMONJS_NAMES, ...Object.keys(HELPERS), "Object", "Symbol"];

/** Those of them that the module declares for itself. */
export function clashingNames(program: t.Program): string[] {
  const declared = declarationsFor(program, "body").filter(
    ([, node]) => !("declare" in node && node.declare),
  );
  return declared.map(([name]) => name).filter((name) => NEEDED_NAMES.includes(name));
}

/** One line that declares the helpers which `code` uses. */
export function helpersFor(code: string): string {
  return Object.entries(HELPERS)
    .filter(([name]) => code.includes(name))
    .map(([name, helper]) => `const ${name} = ${helper.replace(/\n */g, " ")};`)
    .join(" ");
}
