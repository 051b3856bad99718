// Builds the site into a folder. It needs the other workspaces built.
import { createHash } from "node:crypto";
import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync, type BuildOptions } from "esbuild";

const SOURCE = join(__dirname, "../src");
const SHARED: BuildOptions = { absWorkingDir: SOURCE, bundle: true, minify: true, target: "es2022" };

export function buildSite(folder = join(__dirname, "../dist")): string {
  buildSync({
    ...SHARED,
    entryPoints: { page: "page/main.ts", style: "page/style.css", compiler: "compiler/worker.ts" },
    outdir: folder,
    // Babel reads its flags from there.
    define: { "process.env": "{}" },
    // The parser loads this only for Babel 8.
    external: ["./fork-8.js"],
  });
  copyFileSync(join(SOURCE, "page/index.html"), join(folder, "index.html"));
  writeFileSync(join(folder, "sandbox.html"), sandboxPage());
  return folder;
}

function sandboxPage(): string {
  // The names of the runtime's classes show in values.
  const worker = bundle("sandbox/worker.ts", {
    minifyIdentifiers: false,
    minify: false,
    minifyWhitespace: true,
  });
  const script = bundle("sandbox/frame.ts", { define: { WORKER_SCRIPT: JSON.stringify(worker) } });
  const hash = createHash("sha256").update(script).digest("base64");
  const policy = `default-src 'none'; script-src 'sha256-${hash}' 'unsafe-eval'; worker-src blob:`;
  return `<!doctype html>
<meta charset="utf-8" />
<meta http-equiv="Content-Security-Policy" content="${policy}" />
<script>${script}</script>
`;
}

function bundle(entry: string, options: BuildOptions): string {
  return buildSync({ ...SHARED, ...options, entryPoints: [entry], write: false }).outputFiles[0].text;
}
