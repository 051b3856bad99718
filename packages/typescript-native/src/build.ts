// Compiles the projects of a command in turn, writes their outputs, and reports as `tsc` does. `tsc --build` cannot
// do this in a mirror, since it would count errors that are true only of a typed text.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, sep } from "node:path";
import { readIfExists, type Cache } from "./cache";
import type { Command } from "./command";
import { compileProject, OUTPUT_SKIPPED, SUCCESS, type Outcome } from "./compile-project";
import type { Diagnostic } from "./diagnostics/diagnostic";
import { Printer, shownPath } from "./diagnostics/print";
import { projectsOf, type Project } from "./projects";
import type { Tsc } from "./tsc";

export interface Build {
  projects: Project[];
  outcomes: Outcome[];
  diagnostics: Diagnostic[];
  /** All that is to be printed. */
  report: string;
  status: number;
}

export async function buildProjects(tsc: Tsc, command: Command, cache: Cache): Promise<Build> {
  const { verbose, dry, force, stopBuildOnErrors, watch } = command.options;
  const projects = projectsOf(command);
  const printer = new Printer({ ...(command.options.build ? {} : projects[0]?.options), ...command.options });
  const build: Build = { projects, outcomes: [], diagnostics: [], report: "", status: SUCCESS };
  const say = (isWanted: unknown, message: string): void =>
    void (build.report += isWanted ? printer.status(message) : "");
  const nameOf = ({ config = "" }: Project): string => `'${shownPath(config)}'`;
  const failed = new Set<Project>();
  const outdated = new Set<Project>();

  say(
    verbose,
    `Projects in this build: ${projects.map(({ config = "" }) => `\r\n    * ${shownPath(config)}`).join("")}`,
  );
  for (const project of projects) {
    const name = nameOf(project);
    const obstacle = stopBuildOnErrors && !dry && project.references.find((other) => failed.has(other));
    if (obstacle) {
      say(verbose, `Skipping build of project ${name} because its dependency ${nameOf(obstacle)} has errors`);
      failed.add(project);
      build.status = Math.max(build.status, OUTPUT_SKIPPED);
      continue;
    }
    const outcome = await compileProject(tsc, project, cache);
    build.outcomes.push(outcome);
    if (command.options.build && !outcome.hasSources && outcome.status === SUCCESS) continue;

    const due = outputsDue(project, outcome);
    const waits = dry && project.references.some((other) => outdated.has(other));
    if (due.length === 0 && outcome.status === SUCCESS && !force && !waits)
      say(verbose || dry, `Project ${name} is up to date`);
    else {
      outdated.add(project);
      say(verbose, `Project ${name} ${force ? "is being forcibly rebuilt" : "is out of date"}`);
      say(
        dry || verbose,
        dry ? `A non-dry build would build project '${project.config}'` : `Building project ${name}...`,
      );
    }
    if (dry) continue;

    for (const output of due) {
      mkdirSync(dirname(output), { recursive: true });
      writeFileSync(output, outcome.outputs.get(output)!);
    }
    const listed = project.options.listEmittedFiles
      ? due.map((path) => `TSFILE: ${path.replaceAll(sep, "/")}`)
      : [];
    build.report +=
      printer.diagnostics(outcome.diagnostics) + [...listed, ...outcome.otherLines, ""].join("\n");
    build.diagnostics = build.diagnostics.concat(outcome.diagnostics);
    build.status = Math.max(build.status, outcome.status);
    if (outcome.status !== SUCCESS) failed.add(project);
  }
  if (!watch) build.report += printer.summary(build.diagnostics);
  return build;
}

/** The outputs to write. A build that remembers an earlier one leaves alone those that no change has touched. */
function outputsDue({ options }: Project, { outputs, touched }: Outcome): string[] {
  const { build, incremental, composite, watch, force } = options;
  const remembers = watch || ((build || incremental || composite) && !force);
  return [...outputs].flatMap(([path, bytes]) =>
    remembers && !touched.has(path) && readIfExists(path)?.equals(bytes) ? [] : path,
  );
}
