// What a converted module needs in order to import from any CommonJS. Each helper behaves as TypeScript's of that name.

/** By name. Node finds the exports that a module passes on only if the call is spelled `__exportStar(require(…))`. */
export const HELPERS = {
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
};

/** One line that declares the helpers which `code` calls. */
export function helpersFor(code: string): string {
  return Object.entries(HELPERS)
    .filter(([name]) => code.includes(`${name}(`))
    .map(([name, helper]) => `const ${name} = ${helper.replace(/\n */g, " ")};`)
    .join(" ");
}
