// Finds the makers of declarations in Rollup, Rolldown, Vite and tsdown.
import { isAbsolute, matchesGlob, relative, resolve } from "node:path";
import type { Options } from "../source";
import { pathsOf, type Entries, type Maker } from "./maker";
import { makersAmong, type Plugin } from "./plugins";
import { refuseWrongDeclarations } from "./refuse";

export interface InputOptions {
  input?: Entries;
  cwd?: string;
  plugins?: readonly unknown[];
}

export interface TsdownConfig {
  cwd: string;
  entry: Entries;
  tsconfig?: string | false;
  dts: false | { entry?: string | string[]; tsconfig?: string | boolean; generator?: string };
}

export function declarationChecks(options: Options) {
  /** tsdown tells us more than its plugins do. It also builds CommonJS declarations without the user's plugins. */
  let ofTsdown: Maker[] = [];
  let ofPlugins: Maker[] = [];
  const refuse = (makers: Maker[]) => makers.forEach((maker) => refuseWrongDeclarations(maker, options));

  return {
    onTsdownConfig(config: TsdownConfig): void {
      const makers = tsdownMakers(config);
      ofTsdown = [...ofTsdown, ...makers];
      refuse(makers);
    },

    onStart({ input, cwd, plugins = [] }: InputOptions, isWatching: boolean): void {
      const found = makersAmong(plugins as Plugin[]);
      ofPlugins = found
        .filter(({ name }) => ofTsdown.length === 0 || name !== "rolldown-plugin-dts")
        .map((traits) => ({ ...traits, entries: pathsOf(input, cwd) }));
      refuse(isWatching ? [...ofTsdown, ...ofPlugins] : ofPlugins);
    },

    /** The bundler may have reached more files than TypeScript does, as through an alias or a page. */
    onEnd(moduleIds: () => Iterable<string>): void {
      for (const maker of ofPlugins.filter(({ bundles }) => !bundles))
        refuse([{ ...maker, entries: [...maker.entries, ...[...moduleIds()].filter(isAbsolute)] }]);
    },
  };
}

function tsdownMakers({ cwd, entry, dts, ...config }: TsdownConfig): Maker[] {
  if (!dts) return [];
  const tsconfig = dts.tsconfig ?? config.tsconfig;
  const globs = [dts.entry ?? []].flat();
  const isChosen = (file: string) =>
    globs.some((glob) => !glob.startsWith("!") && matchesGlob(file, glob)) &&
    !globs.some((glob) => glob.startsWith("!") && matchesGlob(file, glob.slice(1)));
  return [
    {
      name: "tsdown",
      entries: pathsOf(entry, cwd).filter((file) => !dts.entry || isChosen(relative(cwd, file))),
      tsconfig: typeof tsconfig === "string" ? resolve(cwd, tsconfig) : undefined,
      bundles: true,
      reading: ({ isolatedDeclarations }) =>
        (dts.generator ? dts.generator === "oxc" : isolatedDeclarations) ? "fails" : "recovers",
    },
  ];
}
