// Turns the editor's text into the output to show and the program to run.
import type { Node } from "@babel/types";
import { compile, type CompileError, type CompileOptions } from "@pipe-adverbs/compile";
import { compileForReading, read } from "@pipe-adverbs/compile/internal";
import { FreshNames, nodesIn } from "@pipe-adverbs/parser/meaning";
import { transform, type Transform } from "sucrase";
import type { Compilation, Fault, Request, Source } from "../messages";
import { addProbes } from "./watch";

export function compileSource({ code, language, optimize, isDraft }: Request): Compilation {
  const filename = `playground.${language}`;
  const options: CompileOptions = { filename, optimize, runtimeModule: "pipe-adverbs/runtime" };
  let output: string | undefined;
  try {
    output = compileForReading(code, options);
    if (isDraft) return { output };

    const tree = parse(code, filename);
    const namespace = nodesIn(tree).find(isNamespaceWithValues);
    if (namespace)
      return { output, outcome: { fault: { message: NO_NAMESPACES, offset: namespace.start! } } };

    const probe = new FreshNames(tree).like("see");
    const watched = addProbes(code, tree, probe);
    const script = toScript(compile(watched.code, { ...options, retainLines: true }).code, language);
    return { output, outcome: { program: { script, probe }, watches: watched.watches } };
  } catch (error) {
    return isDraft ? {} : { output, outcome: { fault: faultOf(error as Error, code, filename) } };
  }
}

const NO_NAMESPACES = "The playground cannot run a namespace that holds values. Use an object.";

function parse(code: string, filename: string): Node {
  // `read` leaves the faults of a file without pipes to its host, which here is us.
  return read(code, { filename }) ?? read(`${code}\n;0 |> %`, { filename })!;
}

/** Sucrase would drop such a namespace without a word. */
function isNamespaceWithValues(node: Node): boolean {
  if (node.type !== "TSModuleDeclaration" || node.declare || node.body?.type !== "TSModuleBlock")
    return false;
  return node.body.body
    .map((statement) => (statement.type === "ExportNamedDeclaration" && statement.declaration) || statement)
    .some(({ type }) => !/^TS(Interface|TypeAlias|Module)Declaration$/.test(type));
}

/** Removes types, and turns imports into calls of `require`. Every line keeps its number. */
function toScript(code: string, language: Source["language"]): string {
  const transforms: Transform[] = [language === "ts" ? "typescript" : "jsx", "imports"];
  return transform(code.replace(/^#!/, "//"), { transforms, disableESTransforms: true, production: true })
    .code;
}

function faultOf(error: Error | CompileError, code: string, filename: string): Fault {
  if (!("loc" in error)) return { message: error.message };
  const { line, column } = error.loc;
  const lineStart = code.split("\n", line - 1).reduce((length, text) => length + text.length + 1, 0);
  const [reason] = error.message.replace(`${filename}: `, "").split("\n\n");
  return { message: reason.replace(/ \(\d+:\d+\)$/, ""), offset: Math.min(lineStart + column, code.length) };
}
