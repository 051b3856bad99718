// Writes pipe-adverbs.vsix: a zip of the extension, the built root package, and the packages that it loads.
import { existsSync, readFileSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { buildSync } from "esbuild";
import { strToU8, zipSync } from "fflate";

const ROOT = join(__dirname, "../..");
const OUTPUT = join(__dirname, "pipe-adverbs.vsix");
const ROOT_PACKAGE_FILES = ["package.json", "typescript.js", "typescript.d.ts", "dist"];
const LOADED_WORKSPACES = [
  "@pipe-adverbs/typescript",
  "@pipe-adverbs/language-server",
  "@pipe-adverbs/compile",
];
const COMPILER = "@pipe-adverbs/compile/internal";

const manifestIn = (folder: string) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
const manifest = manifestIn(__dirname);

const archive: Record<string, Uint8Array> = {};

function add(path: string, place: string): void {
  if (statSync(path).isDirectory()) {
    for (const name of readdirSync(path)) add(join(path, name), join(place, name));
  } else if (!/\.(map|tsbuildinfo)$/.test(path)) {
    archive[join("extension", place).replaceAll(sep, "/")] = readFileSync(path);
  }
}

/** The folders of the packages that `names` need. A workspace is part of the root package already. */
function dependencies(names: string[], from: string, found = new Set<string>()): Set<string> {
  for (const name of names) {
    const folder = installed(name, from);
    const isWorkspace = name.startsWith("@pipe-adverbs/");
    if (found.has(folder)) continue;
    if (!isWorkspace) found.add(folder);
    dependencies(Object.keys(manifestIn(folder).dependencies ?? {}), isWorkspace ? ROOT : folder, found);
  }
  return found;
}

function installed(name: string, from: string): string {
  const folder = join(from, "node_modules", name);
  if (existsSync(folder)) return folder;
  if (from === ROOT) throw new Error(`${name} is not installed. Run npm install.`);
  return installed(name, dirname(from));
}

for (const name of ["package.json", "README.md", "syntaxes"]) add(join(__dirname, name), name);
add(join(ROOT, "LICENSE"), "LICENSE.txt");
for (const name of ROOT_PACKAGE_FILES) add(join(ROOT, name), join("node_modules/pipe-adverbs", name));
for (const folder of dependencies(LOADED_WORKSPACES, ROOT)) add(folder, relative(ROOT, folder));

// The root package has the compiler already, but does not export this entry.
archive[`extension/node_modules/${COMPILER}.js`] = strToU8(
  'module.exports = require("../../pipe-adverbs/dist/packages/compile/dist/internal.js");',
);

archive["extension/extension.js"] = buildSync({
  entryPoints: [join(__dirname, "src/extension.ts")],
  bundle: true,
  platform: "node",
  external: ["vscode", COMPILER],
  supported: { "dynamic-import": false },
  write: false,
}).outputFiles[0].contents;

archive["extension.vsixmanifest"] = strToU8(`<?xml version="1.0" encoding="utf-8"?>
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="${manifest.name}" Version="${manifest.version}" Publisher="${manifest.publisher}" />
    <DisplayName>${manifest.displayName}</DisplayName>
    <Description>${manifest.description}</Description>
    <Properties>
      <Property Id="Microsoft.VisualStudio.Code.Engine" Value="${manifest.engines.vscode}" />
    </Properties>
  </Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code" /></Installation>
  <Dependencies />
  <Assets>
    <Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true" />
    <Asset Type="Microsoft.VisualStudio.Services.Content.Details" Path="extension/README.md" Addressable="true" />
  </Assets>
</PackageManifest>
`);

archive["[Content_Types].xml"] = strToU8(`<?xml version="1.0" encoding="utf-8"?>
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
  <Default Extension=".js" ContentType="application/javascript" />
  <Default Extension=".json" ContentType="application/json" />
  <Default Extension=".md" ContentType="text/markdown" />
  <Default Extension=".vsixmanifest" ContentType="text/xml" />
</Types>
`);

writeFileSync(OUTPUT, zipSync(archive));
console.log(`Wrote ${relative(ROOT, OUTPUT)}`);
