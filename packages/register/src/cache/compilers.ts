// Tells which compilers would translate a file, without loading any of them.
import { identifyCompiler } from "@pipe-adverbs/compile/identity";

/** The packages that shape a translation after its pipes are compiled. */
const TOOLS = ["@jridgewell/remapping", "@ts-morph/common", "oxc-transform"];

/** Changes with the version of Node or of a tool, and with any change to our own code. */
export function identifyCompilers(): string {
  const manifests = TOOLS.map((tool) => require.resolve(`${tool}/package.json`));
  return [process.version, identifyCompiler([require.resolve("../index")], manifests)].join();
}
