// A copy of some files, each under its whole path, on which `tsc` runs. Relative paths mean the same there as
// in the project. No link leads out of it, so `tsc` cannot write to the project.
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, isAbsolute, resolve, sep } from "node:path";
import { decode, pathUnder } from "@pipe-adverbs/disk/files";
import { digest, type Memory } from "../cache";
import { parseReport, type Report } from "../diagnostics/parse";
import { withoutRoot } from "../overlay";
import type { Project } from "../projects";
import type { Tsc } from "../tsc";
import type { Content, Layout } from "./layout";

/** We need the end of each error, and decide ourselves whether the errors stop the output. */
const ALWAYS = ["--pretty", "--quiet", "false", "--noEmitOnError", "false", "--listEmittedFiles"];

/** A JSON string that may be an absolute path. It is no key, nor a URL for source maps. */
const PATH_IN_CONFIG =
  /(?<!"(?:mapRoot|sourceRoot)"\s*:\s*)(?<=[:[,/\s])"(?:\/|\w:)(?:[^"\\\n]|\\[\\/])*"(?!\s*:)/g;

export interface Compiled extends Report {
  /** All that `tsc` has written for the project as it now is, where `emitted` has only what this run wrote. */
  outputs: string[];
  /** Whether the run built on the last one, so that `emitted` has only what a change has touched. */
  isIncremental: boolean;
  /** Whether any input differs from that of the last run. */
  hasChanged: boolean;
}

interface State {
  stamps: Record<string, string>;
  shape: string;
  compiled: Compiled;
}

export class Mirror {
  constructor(
    private readonly root: string,
    private readonly tsc: Tsc,
    private readonly project: Project,
    private readonly memory: Memory,
  ) {}

  /** Where the mirror has a path of the project. */
  readonly pathOf = (path: string): string => pathUnder(this.root, path);

  /** Makes the paths in a text those of the project. */
  restorePaths(text: string): string {
    return withoutRoot(this.root, text);
  }

  /**
   * Brings the mirror up to date, and compiles what has changed in it. `replaced` has the files that differ from
   * the project's. If `shape` differs from the last, old outputs may be out of place, and all is compiled anew.
   */
  async compile(
    layout: Layout,
    replaced: Map<string, Content>,
    shape: string,
    flags: string[],
  ): Promise<Compiled> {
    const last = this.memory.recall<State>(this.root);
    const files = new Map([...layout.files, ...this.configs(layout), ...replaced]);
    const stamps = Object.fromEntries([
      ...layout.links,
      ...[...files].map(([path, { stamp }]) => [path, stamp]),
    ]);
    const isIntact =
      last?.shape === shape && last.compiled.outputs.every((path) => existsSync(this.pathOf(path)));
    const hasChanged = digest(stamps) !== digest(last?.stamps);

    let compiled: Compiled;
    if (isIntact && !hasChanged) compiled = { ...last.compiled, emitted: [], hasChanged };
    else {
      const gone = Object.keys(last?.stamps ?? {}).filter((path) => stamps[path] !== last!.stamps[path]);
      const stale = last
        ? [...gone, ...(isIntact ? [] : last.compiled.outputs)].map(this.pathOf)
        : [this.root];
      for (const path of stale) rmSync(path, { recursive: true, force: true });
      this.addMissing(layout.links, files);
      const buildInfo = this.project.config ? [] : ["--tsBuildInfoFile", "tsconfig.tsbuildinfo"];
      const report = await this.run(["--incremental", ...buildInfo, ...flags]);
      const outputs = [...new Set([...(isIntact ? last.compiled.outputs : []), ...report.emitted])];
      compiled = { ...report, outputs, isIncremental: isIntact, hasChanged };
    }
    return this.memory.keep<State>(this.root, { stamps, shape, compiled }).compiled;
  }

  /** Gives what `tsc` says, with the paths of the project. */
  async run(flags: string[]): Promise<Report> {
    const args = [...this.project.args(this.pathOf), ...ALWAYS, ...flags];
    const folder = this.pathOf(process.cwd());
    const run = await this.tsc.run(args, folder);
    const restored = (path: string): string =>
      resolve(this.restorePaths(resolve(folder, path).replaceAll(sep, "/")));
    const report = parseReport({ ...run, output: this.restorePaths(run.output) }, restored);
    if (run.status !== 0 && report.diagnostics.length === 0) throw this.tsc.misunderstood(run);
    return report;
  }

  private addMissing(links: Map<string, string>, files: Map<string, Content>): void {
    const folders = new Set([
      process.cwd(),
      ...links.values(),
      ...[...links.keys(), ...files.keys()].map(dirname),
    ]);
    for (const folder of folders) mkdirSync(this.pathOf(folder), { recursive: true });
    for (const [link, folder] of links) {
      if (!existsSync(this.pathOf(link))) symlinkSync(this.pathOf(folder), this.pathOf(link), "junction");
    }
    for (const [path, content] of files) {
      if (!existsSync(this.pathOf(path))) writeFileSync(this.pathOf(path), content.read());
    }
  }

  /** The configs, with their absolute paths moved into the mirror. */
  private configs(layout: Layout): [string, Content][] {
    const moved = (json: string): string => {
      const path: string = JSON.parse(json);
      return isAbsolute(path) ? JSON.stringify(this.pathOf(path)) : json;
    };
    return [this.project, ...this.project.upstream()]
      .flatMap(({ configFiles }) => configFiles.map((path) => layout.placeOf(path)))
      .map((place) => {
        const { stamp, read } = layout.files.get(place)!;
        return [place, { stamp, read: () => decode(read() as Buffer).replace(PATH_IN_CONFIG, moved) }];
      });
  }
}
