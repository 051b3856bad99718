// Jest, babel-loader and @babel/register keep compiled files, and cannot tell that a plugin has changed.
// Node's modules load on use, so that the plugin still bundles for a browser.

let key: string | undefined;

/** A hash of the version and of our own code, since two builds from git may have one version. */
export function cacheKey(): string {
  if (key) return key;
  const { createHash } = process.getBuiltinModule("node:crypto");
  const { readFileSync, readdirSync } = process.getBuiltinModule("node:fs");
  const { dirname, join } = process.getBuiltinModule("node:path");
  const entries = [
    __filename,
    require.resolve("@pipe-adverbs/babel-plugin-syntax"),
    require.resolve("@pipe-adverbs/parser"),
  ];
  const hash = createHash("sha256").update(readFileSync(require.resolve("../package.json")));
  for (const folder of entries.map((entry) => dirname(entry))) {
    const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) =>
      file.endsWith(".js"),
    );
    for (const file of files.sort()) hash.update(readFileSync(join(folder, file)));
  }
  return (key = hash.digest("hex"));
}
