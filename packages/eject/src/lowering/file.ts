// The compiler writes what runs fastest. From the same analysis, this writes what reads and type-checks best.
import type { BabelFile } from "@babel/core";
import { makeVisible } from "@pipe-adverbs/babel-plugin-syntax/internal";
import {
  analyze,
  derivePausableForms,
  withDefaults,
  type Settings,
} from "@pipe-adverbs/babel-plugin-transform/internal";
import type { Project } from "../project";
import { lowerBlocksToKeep } from "./blocks";
import { Callees } from "./callees";
import { Imports } from "./imports";
import { moduleFormOf } from "./module-form";
import type { Job } from "./place";
import { survey } from "./survey";
import { lowerProgram } from "./walk";

export interface FileOptions {
  project: Project;
  runtime?: Settings["runtime"];
  runtimeModule?: string;
  /** For a <script> block: its language, and the words of the rest of its file, which shares its scope. */
  component?: { extension: string; names: string[] };
}

export function lowerFile(
  file: BabelFile,
  { project, runtime = "import", runtimeModule, component }: FileOptions,
): void {
  const found = makeVisible(file.ast);
  if (!found.steps && !found.blocks && !(file.code.includes("Adverb") && file.scope.hasGlobal("Adverb")))
    return;
  const settings = withDefaults({ runtime, ...(runtimeModule && { runtimeModule }) });
  const isTyped = /\.([cm]?ts|tsx)$/.test(file.opts.filename!);
  if (found.blocks) lowerBlocksToKeep(file.ast.program, settings, isTyped);

  file.path.setContext();
  const callees = new Callees(project, settings);
  let facts = analyze(file, settings, true);
  if (derivePausableForms(callees.withoutImported(facts), file)) {
    file.scope.crawl();
    facts = analyze(file, settings, true);
  }
  for (const name of component?.names ?? []) facts.takenNames.add(name);

  const form = component ? "import" : moduleFormOf(file, project, isTyped);
  const job: Job = {
    ...{ file, facts, isTyped },
    ...survey(file, facts, callees, component !== undefined),
    imports: new Imports(file, facts, settings, form, isTyped),
  };
  // A script's top level is global, and a component's is read by its framework.
  lowerProgram(job, !component && form !== "unknown");
}
