// Copies packages/*/dist to dist/packages/*/dist, and makes the copies find each other by relative paths.
// The tarball then needs no @pipe-adverbs/* package. (Yarn and Bun cannot install `bundleDependencies`.)
// In the copies, a constant named DEFAULT_RUNTIME names the root package's own runtime entry.
//
// @volar/typescript is copied too. As a dependency it would bring its peer range `typescript <7`, for which npm
// rejects a project's TypeScript 7 and replaces its beta of 6, even if the project uses only the Vite plugin.
import { readFileSync, readdirSync, rmSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { parse } from "@babel/parser";
import { traverseFast, type Node, type StringLiteral } from "@babel/types";
import type { ExportTarget, Workspace } from "./workspaces";
import { writeIfChanged } from "./write-if-changed";

const OWN_MANIFEST = /^(\.\.\/)+package\.json$/;
const VOLAR = "@volar/typescript";
const VOLAR_FOLDER = dirname(require.resolve(`${VOLAR}/package.json`));
const volarCopyOf = (file: string) => join("dist/volar", relative(VOLAR_FOLDER, file));

export function buildRootPackage(workspaces: Workspace[]): void {
  const built = workspaces.flatMap(({ folder }) => filesIn(join(folder, "dist")));
  const originals = new Map(built.map((file) => [join("dist", file), file]));
  for (const file of filesIn(VOLAR_FOLDER).filter((file) => /(\.js|LICENSE)$/.test(file))) {
    originals.set(volarCopyOf(file), file);
  }
  for (const file of filesIn("dist").filter((file) => !originals.has(file))) {
    // tsc compiles entries/ straight into dist/. Anything deeper is left from an earlier build.
    if (dirname(file) === "dist") originals.set(file, file);
    else rmSync(file);
  }

  for (const [copy, original] of originals) {
    writeIfChanged(copy, relink(readFileSync(original, "utf8"), copy, workspaces));
  }
}

function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && !entry.name.endsWith(".tsbuildinfo"))
    .map((entry) => join(entry.parentPath, entry.name));
}

/** The text of `file`, with what it says of the workspaces made true of the root package. */
function relink(text: string, file: string, workspaces: Workspace[]): string {
  const mayNeedLinks = /@pipe-adverbs\/|@volar\/typescript|\.\.\/package\.json/.test(text);
  if (!/\.[cm]?[jt]s$/.test(file) || !mayNeedLinks) return text;

  const edits: [StringLiteral, string][] = [];
  const tree = parse(text, {
    sourceType: "unambiguous",
    errorRecovery: true,
    plugins: file.endsWith("ts") ? [["typescript", { dts: true }]] : [],
  });
  traverseFast(tree, (node) => {
    for (const literal of specifiersIn(node)) {
      const target = locate(literal.value, file, workspaces);
      if (target) edits.push([literal, relativeSpecifier(file, target)]);
    }
  });

  return edits
    .sort(([a], [b]) => b.start! - a.start!)
    .reduce(
      (edited, [{ start, end }, path]) => `${edited.slice(0, start!)}"${path}"${edited.slice(end!)}`,
      text,
    )
    .replace(/\b(DEFAULT_RUNTIME = )"@pipe-adverbs\/runtime"/, '$1"pipe-adverbs/runtime"');
}

/** The strings by which a node may name a module. A method such as `startsWith` only talks about one. */
function specifiersIn(node: Node): StringLiteral[] {
  const strings = (...nodes: (Node | null | undefined)[]) =>
    nodes.filter((each) => each?.type === "StringLiteral");
  switch (node.type) {
    case "ImportDeclaration":
    case "ExportAllDeclaration":
    case "ExportNamedDeclaration":
      return strings(node.source);
    case "TSImportType":
      return strings(node.argument);
    case "TSExternalModuleReference":
      return strings(node.expression);
    case "CallExpression": {
      const method = node.callee.type === "MemberExpression" ? node.callee.property : undefined;
      return !method || (method.type === "Identifier" && method.name === "resolve")
        ? strings(...node.arguments)
        : [];
    }
    default:
      return [];
  }
}

/** The file of the root package that stands for `specifier`, if that names a part of a copied package. */
function locate(specifier: string, importer: string, workspaces: Workspace[]): string | undefined {
  if (OWN_MANIFEST.test(specifier)) return "package.json";
  if (`${specifier}/`.startsWith(`${VOLAR}/`)) return volarCopyOf(require.resolve(specifier));
  if (!specifier.startsWith("@pipe-adverbs/")) return undefined;

  const workspace = workspaces.find(({ name }) => `${specifier}/`.startsWith(`${name}/`));
  const subpath = `.${specifier.slice(workspace?.name.length)}`;
  const isModule = /\.m[jt]s$/.test(importer) || importer.split(sep).includes("esm");
  const target = choose(workspace?.exports[subpath], isModule ? "import" : "require");
  if (!workspace || !target) throw new Error(`${importer} uses ${specifier}, which no workspace exports.`);
  return subpath === "./package.json" ? "package.json" : join("dist", workspace.folder, target);
}

function choose(target: ExportTarget | undefined, condition: string): string | undefined {
  return typeof target === "object" ? choose(target[condition] ?? target.default, condition) : target;
}

function relativeSpecifier(importer: string, target: string): string {
  const path = relative(dirname(importer), target).replaceAll(sep, "/");
  return path.startsWith("../") ? path : `./${path}`;
}
