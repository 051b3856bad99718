// The projects that a command compiles.
import { isAbsolute } from "node:path";
import type { CompilerOptions } from "@pipe-adverbs/typescript-common/settings";
import { configAt, nearestConfig, readTsconfig, type Tsconfig } from "@pipe-adverbs/disk/tsconfig";
import type { Command, Flag, Options } from "./command";

export class Project {
  /** Those of the config, and over them those of the command line. */
  readonly options: Options & CompilerOptions;
  /** The config, and those that it extends. */
  readonly configFiles: string[];
  readonly references: Project[] = [];

  constructor(
    private readonly command: Command,
    /** Missing if the command names source files. */
    readonly config?: string,
    tsconfig?: Tsconfig,
  ) {
    this.options = { ...tsconfig?.compilerOptions, ...command.options } as Project["options"];
    this.configFiles = tsconfig?.files ?? [];
  }

  get writesJavaScript(): boolean {
    const { noEmit, emitDeclarationOnly, listFilesOnly } = this.options;
    return !noEmit && !emitDeclarationOnly && !listFilesOnly;
  }

  /** The projects that this one references, directly or not. */
  upstream(found = new Set<Project>()): Set<Project> {
    for (const project of this.references) if (!found.has(project)) project.upstream(found.add(project));
    return found;
  }

  /** The arguments with which `tsc` compiles this project alone. Each absolute path goes through `relocate`. */
  args(relocate = (path: string): string => path): string[] {
    const { flags, operands, options } = this.command;
    const moved = (word: string): string => (isAbsolute(word) ? relocate(word) : word);
    const wordsOf = ({ name, value }: Flag): string[] => {
      if (value === undefined) return [`--${name}`];
      return [`--${name}`, name === "mapRoot" || name === "sourceRoot" ? value : moved(value)];
    };
    return [
      ...(options.build ? [] : operands.map(moved)),
      ...(this.config ? ["--project", relocate(this.config)] : []),
      ...flags.flatMap(wordsOf),
    ];
  }
}

/** In the order in which to build them. Gives none where `tsc` would compile nothing, and say why. */
export function projectsOf(command: Command): Project[] {
  const { options, operands } = command;
  const loaded = new Map<string, Project>();
  const inOrder: Project[] = [];
  const load = (config: string): Project => {
    if (loaded.has(config)) return loaded.get(config)!;
    const tsconfig = readTsconfig(config);
    const project = new Project(command, config, tsconfig);
    loaded.set(config, project);
    project.references.push(...tsconfig.references.map(load));
    inOrder.push(project);
    return project;
  };

  const here = process.cwd();
  if (options.build) {
    for (const operand of operands.length > 0 ? operands : ["."]) load(configAt(here, operand));
    return inOrder.some((project) => project.upstream().has(project)) ? [] : inOrder;
  }
  if (typeof options.project === "string") return [load(configAt(here, options.project))];
  if (operands.length > 0) return [new Project(command)];
  const config = nearestConfig(here);
  return config ? [load(config)] : [];
}
