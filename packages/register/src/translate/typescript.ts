// The general way to strip types: TypeScript's own emitter, which also lowers decorators and `using`. It is
// the copy in @ts-morph/common, since a project's own TypeScript may be missing or, from version 7, have no such API.
import { ts } from "@ts-morph/common";
import { isJsxFile } from "@pipe-adverbs/parser/meaning/dialects";
import { afterEmit } from "./after-emit";
import { beforeEmit } from "./before-emit";
import { toCommonJs } from "./commonjs";
import type { Job, MappedCode, Provenance, Unpiped } from "./job";
import { errorAt, madeFrom } from "./maps";
import { findSyntaxError } from "./oxc";
import { programFor } from "./program";
import { settingsFor } from "./settings";
import { renameShadowing } from "./shadowing";

const JSX_MODES: Record<string, ts.JsxEmit> = {
  react: ts.JsxEmit.React,
  "react-jsx": ts.JsxEmit.ReactJSX,
  "react-jsxdev": ts.JsxEmit.ReactJSXDev,
};

const isConverted = ({ isModule, format }: Unpiped): boolean => isModule && format === "commonjs";

/** The map leads to the file. */
export function emitWithTypeScript(unpiped: Unpiped, job: Job): MappedCode & Provenance {
  const { format } = unpiped;
  const input = isConverted(unpiped)
    ? { ...unpiped, code: renameShadowing(unpiped.code, job.file) }
    : unpiped;
  const { program, source, hasReadDisk } = programFor(input.code, format, optionsFor(unpiped, job), job);
  const settings = settingsFor(unpiped, job);

  const [fault] = program.getSyntacticDiagnostics(source);
  if (fault) throw errorAt(input, fault.start, ts.flattenDiagnosticMessageText(fault.messageText, "\n"), job);
  const misplaced = findMisplacedDecorator(source, settings.hasLegacyDecorators);
  if (misplaced) throw errorAt(input, misplaced.offset, misplaced.reason, job);

  const emitted: MappedCode = { code: "" };
  const write = (name: string, text: string): void => {
    if (name.endsWith(".map")) emitted.map = JSON.parse(text);
    else emitted.code = text.slice(0, text.lastIndexOf("//#"));
  };
  program.emit(source, write, undefined, false, {
    before: [beforeEmit(settings)],
    after: [afterEmit(format)],
  });
  const converted = isConverted(unpiped) ? toCommonJs(emitted, unpiped) : emitted;
  const output = madeFrom(input, converted ?? emitted);

  // TypeScript leaves many faults to its checker, and Node would show them in the output, not in the file.
  const error = findSyntaxError(output.code, converted ? format : "module");
  if (!error) return { ...output, hasReadDisk };
  const isAwait = format === "commonjs" && error.reason.includes("top levels of modules");
  const reason =
    "Top-level await needs an ES module, and this file runs as CommonJS. Elsewhere, `await` needs an async function";
  throw errorAt(output, error.offset, isAwait ? reason : error.reason, job);
}

/** TypeScript drops a decorator that its dialect does not allow, and says so only when it checks types. */
function findMisplacedDecorator(
  node: ts.Node,
  isLegacy: boolean,
): { reason: string; offset: number } | undefined {
  if (!ts.isDecorator(node)) return ts.forEachChild(node, (child) => findMisplacedDecorator(child, isLegacy));
  const isInExpression = ts.isClassExpression(ts.findAncestor(node, ts.isClassLike) ?? node);
  const isPrivate = node.parent.name && ts.isPrivateIdentifier(node.parent.name);
  if (isLegacy ? !isInExpression && !isPrivate : !ts.isParameter(node.parent)) return undefined;
  const reason = isLegacy
    ? "With experimentalDecorators, only a class declaration and its members without a # can have a decorator"
    : "A decorator on a parameter needs experimentalDecorators in tsconfig.json";
  return { reason, offset: node.getStart() };
}

function optionsFor(unpiped: Unpiped, job: Job): ts.CompilerOptions {
  const settings = settingsFor(unpiped, job);
  // TypeScript imports the JSX runtime only into a module.
  const isModule = unpiped.isModule || (isJsxFile(job.file) && settings.jsx !== "react");
  return {
    // The newest target that still lowers decorators and `using`.
    target: ts.ScriptTarget.ES2024,
    // Both keep `import()` in CommonJS. The first keeps `import` and `export` too.
    module: isConverted(unpiped) ? ts.ModuleKind.Preserve : ts.ModuleKind.NodeNext,
    moduleDetection: isModule ? ts.ModuleDetectionKind.Force : ts.ModuleDetectionKind.Legacy,
    alwaysStrict: settings.isStrict,
    useDefineForClassFields: settings.definesFields,
    experimentalDecorators: settings.hasLegacyDecorators,
    emitDecoratorMetadata: settings.hasMetadata,
    verbatimModuleSyntax: settings.keepsImportedNames,
    preserveConstEnums: true,
    jsx: JSX_MODES[settings.jsx],
    jsxFactory: settings.jsxFactory,
    jsxFragmentFactory: settings.jsxFragmentFactory,
    jsxImportSource: settings.jsx === "react" ? undefined : settings.jsxImportSource,
    removeComments: !settings.keepsHints,
    sourceMap: true,
    newLine: ts.NewLineKind.LineFeed,
    noCheck: true,
    // Nothing is written there. Without it, TypeScript refuses to replace a .js file.
    outDir: "/pipe-adverbs-output",
  };
}
