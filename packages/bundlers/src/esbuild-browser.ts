// A package's `browser` field can leave a file out of the bundle. esbuild still offers that file to plugins,
// with no mark on it (evanw/esbuild#3629), and bundles whatever they answer. So the field is read here too.
// The test "touches nothing else" in test/installed/bundlers.test.js guards this.
import { readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";

interface ResolveArguments {
  path: string;
  resolveDir: string;
  kind: string;
  pluginData?: unknown;
}

export interface Resolver {
  onResolve(filter: { filter: RegExp }, resolve: (request: ResolveArguments) => Promise<undefined>): void;
  resolve(path: string, options: object): Promise<{ path: string }>;
  onStart(start: () => void): void;
}

interface BrowserField {
  /** The folder of the package.json that holds `map`. */
  folder: string;
  map: Record<string, unknown>;
}

const OWN_REQUEST = Symbol("pipe-adverbs");

/** Gives a test of whether the build leaves a file out. */
export function followBrowserFields(build: Resolver): (file: string) => boolean {
  const packageEntries = new Set<string>();
  const fields = new Map<string, BrowserField>();
  const fieldOver = (folder: string) =>
    fields.get(folder) ?? fields.set(folder, browserFieldOver(folder)).get(folder)!;

  build.onStart(() => {
    packageEntries.clear();
    fields.clear();
  });

  // In `"browser": { "a-linked-package": false }`, it is the importer's field that counts.
  build.onResolve({ filter: /^[^./]/ }, async ({ path, resolveDir, kind, pluginData }) => {
    if (pluginData === OWN_REQUEST || !resolveDir || fieldOver(resolveDir).map[path] !== false) return;
    packageEntries.add((await build.resolve(path, { resolveDir, kind, pluginData: OWN_REQUEST })).path);
  });

  return (file) => {
    const { folder, map } = fieldOver(dirname(file));
    const key = relative(folder, file).replaceAll("\\", "/");
    return packageEntries.has(file) || (map[key] ?? map[`./${key}`]) === false;
  };
}

/** As in esbuild, the nearest package.json that has such a field counts. */
function browserFieldOver(folder: string): BrowserField {
  try {
    const { browser } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8").trimStart());
    if (typeof browser === "object" && browser) return { folder, map: browser };
  } catch {
    // There is no package.json here, or a faulty one that esbuild reports.
  }
  return dirname(folder) === folder ? { folder, map: {} } : browserFieldOver(dirname(folder));
}
