// The shape of a row in the table of tools. Each kind of need has its check in the folder `checks`.

export interface Tool {
  /** As in the table of docs/tools.md, like the next two. */
  name: string;
  verdict: "works" | "works through the mirror" | "cannot" | "not tried";
  page: string;

  /** A project has the tool if it depends on one of `packages`, runs one of `runs`, or has its config. */
  packages?: string[];
  /** Each is a program, and any words that must be among its arguments. */
  runs?: string[];
  config?: ConfigFiles;

  /** The name under which the versions that we accept are listed, if not all are. */
  peer?: "eslint" | "prettier" | "typescript";
  /** Whether its topic token is that of tsconfig.json. */
  readsTsconfig?: boolean;
  needs: Need[];
  /** What to say if no need applies, as when no script runs the tool. */
  note?: string;
}

export interface ConfigFiles {
  /** In the order in which the tool looks. A final `.*` is any extension of a program or of data. */
  names: string[];
  /** Another tool's config, which it reads if it has none of its own. That is no sign that the project has it. */
  borrows?: string;
  /** The key of package.json that may hold the config. */
  field?: string;
  /** The flags with which a script names another config. */
  flags?: string[];
  /** Whether the tool looks in the folders above too. */
  isInherited?: boolean;
  /** Whether all the configs that it finds apply together. */
  isMerged?: boolean;
  /** For a tool that a program drives: the config is any of `names`, or any file that a script runs, with this text. */
  holding?: RegExp;
  /** The name to propose if there is no config. */
  fresh?: string;
}

export type Need = Uses | Sets | Avoids | Wraps | Rewrites | Leaves | Outdated | Includes;

/** The config must use a module of ours. */
export interface Uses {
  kind: "uses";
  module: string;
  /** How: by calling it, by its name in a string, or by reading one of these properties. */
  by: "call" | "name" | string[];
  /** The keys of the list that takes `entry`. With none, the config itself is that list. */
  at: string[];
  /** For a tool that a program drives: the functions whose argument is the config. */
  optionsOf?: string[];
  entry: string;
  /** With "instead", `at` leads to no list, but to a key that the config does not have yet. */
  place?: "first" | "last" | "instead";
  /** The config's other entries that must not come later, as a pattern of their modules or names. */
  after?: RegExp;
  /** Where the topic token goes: in place of the entry, in an entry of its own, or under a key of the config. */
  token?: { entry: string } | { extraEntry: string } | { key: string };
  /** Names of modules that do as well, perhaps only beside another module. */
  or?: { module: string; beside?: string }[];
  /** A module that is enough as long as no script runs the tool, and no other tool relies on it. */
  whenIdle?: string;
  /** A module that hands the files to Babel, whose config may then do the work. */
  throughBabel?: string;
  /** The keys under which the module does not do this job. */
  notUnder?: string[];
  /** For a module that a file of its own must load: that file, which `entry` names. */
  file?: { name: string; code: string };
  when?: Condition;
}

/** A key of the config must have a value. */
export interface Sets {
  kind: "sets";
  at: string[];
  value: string;
  because: string;
  /** A file that the value names, to create if it is not there. */
  file?: { name: string; code: string };
  when?: Condition;
}

/** The config must not use one of these modules, or of these functions, as in `esbuild.buildSync`. */
export interface Avoids {
  kind: "avoids";
  modules: string[];
  /** A key or a string that makes it harmless, in the object around it. */
  unless?: RegExp;
  advice: string;
  when?: Condition;
}

/** Each of the config's transformers must be wrapped in ours, or else be Babel. */
export interface Wraps {
  kind: "wraps";
  module: string;
  /** What a preset brings, by the first pattern that fits its name. With no `files`, it brings Babel. */
  presets: { name: RegExp; files?: string; transformer?: string }[];
  when?: Condition;
}

/** A command must become another. Of a tool's needs of this kind, the first that fits a command decides. */
export interface Rewrites {
  kind: "rewrites";
  /** By default, those of the tool. */
  runs?: string[];
  because: string;
  /** `$command` is the command as it is, and `$args` its arguments. With none, `because` gives the way round. */
  to?: string;
  /** The arguments to leave out. */
  drop?: RegExp;
  /** The need does not concern a command with one of these words. */
  fineWith?: string[];
  /** The command is right if this text is in its words, its variables or its config. */
  mark?: string;
  /** What compiles the files: `register`, which has its own way to take a topic token, or a module that is named with no options. */
  compiler?: string;
  /** Whether the mirror is no help. */
  evenMirrored?: boolean;
  /** Whether the program runs any file, so that only some of its commands meet the project's sources. */
  runsFiles?: boolean;
  /** The script to add if none runs the tool, since it misleads when it is run by hand. A script that runs `unless` rules that out. */
  script?: { name: string; runs: string; unless?: string };

  when?: Condition;
}

/** The tool must leave the files with pipes to another. */
export interface Leaves {
  kind: "leaves";
  to: string;
  /** The keys of the list that takes `patterns`. A list that is already there takes only the last. */
  at: string[];
  patterns: string[];
  /** The keys of a setting that turns the tool off. */
  offAt?: string[];
  when?: Condition;
}

/** The tool must not depend on a config of an older kind. Until that is mended, its other needs wait. */
export interface Outdated extends ConfigFiles {
  kind: "outdated";
  advice: string;
  when?: Condition;
}

/** The needs of another tool. */
export interface Includes {
  kind: "includes";
  tool: string;
  /** What to do if that tool has no config yet. */
  withoutConfig: string;
  when?: Condition;
}

/** When a need applies. */
export type Condition =
  /** A script runs one of these, without the flag `without`. With `orNoScript`, so does a tool that is run by hand. */
  | { runs: string[]; without?: string; orNoScript?: boolean }
  /** A script runs the tool on the project's sources, without that word. */
  | { runsSources: true; without: string }
  /** The package has this file. */
  | { file: string }
  /** The config uses one of these modules. */
  | { mentions: string[] }
  /** Neither a command nor a config has this text. */
  | { lacks: string }
  /** The config turns this key on. With `isOnByTypes`, a package that publishes types has it on by default. */
  | { key: string; isOnByTypes?: boolean };
