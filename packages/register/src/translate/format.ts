// Whether a file is an ES module or CommonJS, where its extension and its package leave that open.
import type * as t from "@babel/types";
import {
  COMMONJS_NAMES,
  findNode,
  freeUses,
  hasCommonJsSyntax,
  hasModuleSyntax,
  isTypeOnly,
  isTypeScriptFile,
  marksOf,
} from "@pipe-adverbs/parser/meaning";
import type { Job, Unpiped } from "./job";

/** `program` is missing if the file is declared a module, or has a fault that a later stage will report. */
export function formatsOf(program: t.Program | undefined, job: Job): Omit<Unpiped, "code"> {
  const isModule = job.declaredFormat === "module" || (!!program && isWrittenAsModule(program));
  const ownFormat =
    job.declaredFormat ?? (isModule && !meansCommonJs(program!, job.file) ? "module" : "commonjs");
  return { format: job.forcesCommonJs ? "commonjs" : ownFormat, ownFormat, isModule };
}

/** As TypeScript judges it, so an import of a type counts, and so does `export =`. */
function isWrittenAsModule(program: t.Program): boolean {
  const isImportMeta = (node: t.Node): boolean => node.type === "MetaProperty" && node.meta.name === "import";
  return (
    hasModuleSyntax(program) ||
    hasCommonJsSyntax(program) ||
    program.body.some(isTypeOnly) ||
    !!findNode(program, isImportMeta)
  );
}

/** TypeScript writes CommonJS with `import` and `export` too, so only other signs can tell. */
function meansCommonJs(program: t.Program, file: string): boolean {
  if (!isTypeScriptFile(file) || marksOf(program).topLevelAwait) return false;
  return hasCommonJsSyntax(program) || freeUses(program).some(({ name }) => COMMONJS_NAMES.includes(name));
}
