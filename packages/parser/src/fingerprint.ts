// A cache must tell one build of our packages from another, and two builds from git may have one version.
// Node's modules load on use, so that the Babel plugin still bundles for a browser.

/** A hash of all the JavaScript in the folders that hold `entries`, and in the folders below. */
export function fingerprintOf(entries: string[]): string {
  const { createHash } = process.getBuiltinModule("node:crypto");
  const { readFileSync, readdirSync } = process.getBuiltinModule("node:fs");
  const { dirname, sep } = process.getBuiltinModule("node:path");
  const hash = createHash("sha256");
  // The option `recursive` of `readdirSync` would take longer than all the rest.
  function add(folder: string): void {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      const path = folder + sep + entry.name;
      if (entry.isDirectory()) add(path);
      else if (/\.m?js$/.test(path)) hash.update(entry.name).update(readFileSync(path));
    }
  }
  for (const entry of entries) add(dirname(entry));
  return hash.digest("hex");
}
