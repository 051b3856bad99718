// Tells Jest when a transformed file is out of date, without loading the compiler.
import { identifyCompiler } from "@pipe-adverbs/compile/identity";
import { hashOf } from "@pipe-adverbs/disk/store";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { inspect } from "node:util";
import type { Setup } from "./options";
import { usesV8Coverage, type TransformOptions } from "./protocol";

/** Jest creates a transformer for each test file, but loads each module only once. */
const identities = new Map<string, string>();

/** `nextKey` is the next transformer's own key, if it makes one. */
export function cacheKey(
  file: { source: string; filename: string; options: TransformOptions },
  setup: Setup,
  nextPath: string,
  nextKey: string | undefined,
): string {
  const { source, filename, options } = file;
  if (!identities.has(nextPath)) identities.set(nextPath, identifyCompilers(nextPath));
  const inputs = [
    identities.get(nextPath),
    // Unlike JSON, this keeps regular expressions.
    inspect(setup, { depth: null, maxArrayLength: null, maxStringLength: null }),
    nextKey,
    source,
    filename,
    options.configString,
    options.instrument,
    options.supportsStaticESM,
    usesV8Coverage(options),
  ];
  return hashOf(JSON.stringify(inputs));
}

function identifyCompilers(nextPath: string): string {
  const ours = identifyCompiler([
    __filename,
    require.resolve("@pipe-adverbs/typed-text"),
    require.resolve("@pipe-adverbs/typescript-common/lines"),
  ]);
  return hashOf(ours, nextPath, readFileSync(nextPath), manifestsAbove(nextPath));
}

/** The texts of each package.json up to the one that has the version. A `dist` folder may have one without. */
function manifestsAbove(path: string): string {
  const folder = dirname(path);
  const manifest = join(folder, "package.json");
  const text = existsSync(manifest) ? readFileSync(manifest, "utf8") : "";
  return text.includes('"version"') || folder === path ? text : text + manifestsAbove(folder);
}
