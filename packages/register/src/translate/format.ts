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
import { parse as lex } from "cjs-module-lexer";
import { createRequire } from "node:module";
import type { Job, Unpiped } from "./job";
import { mayMatch } from "./may-match";
import type * as Oxc from "./oxc";

type Verdict = Omit<Unpiped, "code">;

const lazily = createRequire(__filename);

/** One of those names, unless it is part of a longer one, a property, or the end of a path. */
const COMMONJS_NAME = new RegExp(String.raw`(?<![\w$]|[^.]\.)(${COMMONJS_NAMES.join("|")})(?![\w$])`);

/** `program` is missing if the file is declared a module, or has a fault that a later stage will report. */
export function formatsOf(program: t.Program | undefined, job: Job): Verdict {
  const isModule = job.declaredFormat === "module" || (!!program && isWrittenAsModule(program));
  return verdict(job, isModule, () => meansCommonJs(program!, job.file));
}

/** The same for a file without pipes, where that is certain with no tree. A tree takes longer than all the rest. */
export function formatsAtAGlance(job: Job): Verdict | undefined {
  if (job.declaredFormat === "module") return verdict(job, true);
  if (!/\b(import|export|await)\b/.test(job.text)) return verdict(job, false);
  const code = (lazily("./oxc") as typeof Oxc).withoutTypes(job);
  if (code === undefined || !isRefusedAsCommonJs(code)) return undefined;
  return job.declaredFormat || !mayMatch(COMMONJS_NAME, code) ? verdict(job, true) : undefined;
}

function verdict(job: Job, isModule: boolean, isCommonJs = (): boolean => false): Verdict {
  const ownFormat = job.declaredFormat ?? (isModule && !isCommonJs() ? "module" : "commonjs");
  return { format: job.forcesCommonJs ? "commonjs" : ownFormat, ownFormat, isModule };
}

/** Whether this JavaScript has `import`, `export` or `import.meta`. */
function isRefusedAsCommonJs(code: string): boolean {
  try {
    lex(code);
    return false;
  } catch (error) {
    return (error as { code?: string }).code === "ERR_LEXER_ESM_SYNTAX";
  }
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
