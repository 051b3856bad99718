// Lowers one file's tree. The compiler writes what runs fastest. From the same analysis, this writes what
// reads and type-checks best.
import type { BabelFile } from "@babel/core";
import { makeVisible } from "@pipe-adverbs/babel-plugin-syntax/internal";
import { analyze, derivePausableForms } from "@pipe-adverbs/babel-plugin-transform/internal";
import type { FrameworkPass } from "@pipe-adverbs/compile/internal";
import { ADVERB_OBJECT, isTypeScriptFile, withDefaults, type Settings } from "@pipe-adverbs/parser/meaning";
import { directivesIn } from "../directives";
import type { Surroundings } from "../project";
import { lowerBlocksToKeep } from "./blocks";
import { Callees } from "./callees";
import { Imports } from "./imports";
import { importStyleOf } from "./module-form";
import { NewNames } from "./names";
import { survey } from "./survey";
import { lowerProgram } from "./walk";

export interface FileOptions extends Partial<Pick<Settings, "runtime" | "runtimeModule">> {
  project: Surroundings;
  /** Whether the text is for a tool that reports by line, and not for people to keep. */
  keepsLines?: boolean;
  /** For a <script> block: its language, the words of the rest of its file, and what its framework needs. */
  component?: { extension: string; names: string[]; pass: FrameworkPass | undefined };
}

export function lowerFile(
  file: BabelFile,
  { project, runtime, runtimeModule, component, keepsLines = false }: FileOptions,
): void {
  const { program } = file.ast;
  const filename = file.opts.filename!;
  const found = makeVisible(file.ast);
  if (
    !found.steps &&
    !found.blocks &&
    !(file.code.includes(ADVERB_OBJECT) && file.scope.hasGlobal(ADVERB_OBJECT))
  )
    return;
  const settings = withDefaults({ runtime, runtimeModule });
  const isTyped = isTypeScriptFile(filename);
  const droppedModifiers = found.blocks ? lowerBlocksToKeep(program, settings, { isTyped, keepsLines }) : [];

  file.path.setContext();
  let callees = new Callees(project, settings.runtimeModule);
  let facts = analyze(file, settings, true);
  if (derivePausableForms(callees.withImportsKnown(facts), file)) {
    file.scope.crawl();
    callees = new Callees(project, settings.runtimeModule);
    facts = analyze(file, settings, true);
  }
  const sharedNames = new Set(component?.names);
  const style = component ? "import" : importStyleOf(file, isTyped);
  const sharedWith = component ? "framework" : style === "unknown" ? "scripts" : undefined;
  const isPackage = (specifier: string): boolean => project.isPackage(specifier, filename);
  const { steps, reads } = survey(file, callees, {
    facts,
    scopes: callees.namesOf(program).scopes,
    sharedWith,
    isPackage,
  });

  for (const name of sharedNames) facts.names.claim(name);
  const names = new NewNames(facts.names);
  const imports = new Imports(file, names, reads, { ...settings, style, isTyped, keepsLines });
  const directedLines = new Set(keepsLines ? [] : directivesIn(file.ast, file.code).map(({ line }) => line));
  const job = { file, facts, steps, reads, imports, names, isTyped, keepsLines, sharedNames, directedLines };
  lowerProgram(job, sharedWith === undefined);
  for (const modifier of droppedModifiers) imports.drop(modifier);
  if (!keepsLines) imports.removeUnused(sharedNames);
  imports.declare();
}
