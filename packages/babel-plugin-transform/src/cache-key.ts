// Jest, babel-loader and @babel/register keep compiled files, and cannot tell that a plugin has changed.
// Node's modules load on use, so that the plugin still bundles for a browser.
import { fingerprintOf } from "@pipe-adverbs/parser/fingerprint";

let key: string | undefined;

/** A hash of the version and of our own code, since two builds from git may have one version. */
export function cacheKey(): string {
  if (key) return key;
  const { createHash } = process.getBuiltinModule("node:crypto");
  const { readFileSync } = process.getBuiltinModule("node:fs");
  const entries = [
    __filename,
    require.resolve("@pipe-adverbs/babel-plugin-syntax"),
    require.resolve("@pipe-adverbs/parser"),
  ];
  const hash = createHash("sha256").update(readFileSync(require.resolve("../package.json")));
  return (key = hash.update(fingerprintOf(entries)).digest("hex"));
}
