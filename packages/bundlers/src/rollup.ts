// The plugin for Rollup and Rolldown, and the core of the one for Vite.
import { MAY_NEED_COMPILING } from "@pipe-adverbs/compile/filter";
import { formatOfFile } from "@pipe-adverbs/parser/meaning";
import { declarationChecks, type InputOptions, type TsdownConfig } from "./declarations/rollup";
import { isScriptLoader } from "./files";
import { compileSource, type Compiled, type Options } from "./source";

interface OtherPlugin {
  name: string;
  transform?: unknown;
}

interface HookContext {
  meta?: { rolldownVersion?: string; watchMode?: boolean };
  getModuleIds(): Iterable<string>;
  /** Only Vite sets this. */
  environment?: { mode: string; config: { build: { commonjsOptions?: { include?: unknown } } } };
}

type ModuleFacts = {
  /** Rolldown's loader for the file. */
  moduleType?: string;
  attributes?: { type?: string };
  ssr?: boolean;
};

/** Another plugin's module, a file's text or address, or a block of a component that is already compiled. */
const NOT_A_SOURCE = /^\0|[?&](?:raw|url)(?:&|$)|\.vue\?vue&|\.svelte\?svelte&/;

/** A `<script>` of a page, or of a component in Vite's dependency scan. */
const INLINE_SCRIPT = /[?&]html-proxy&index=\d+\.js$|^virtual-module:/;

/** A query, or a fragment after the file's extension. Any other `#` is part of a name, such as that of the folder `C#`. */
const SUFFIX = /\?.*|(?<=\.\w+)#[^\\/]*$/s;

function pipeAdverbs(options: Options = {}) {
  let plugins: readonly OtherPlugin[] = [];
  const declarations = declarationChecks(options);
  const pluginNamed = (name: string) => plugins.find((plugin) => plugin.name === name);

  /** rollup-plugin-string transforms after us. Only its answer tells which files it takes. */
  function isText(id: string, { moduleType = "js", attributes }: ModuleFacts): boolean {
    if (!isScriptLoader(moduleType) || attributes?.type === "text" || attributes?.type === "bytes")
      return true;
    const toText = pluginNamed("string")?.transform;
    return typeof toText === "function" && Boolean(toText("", id)?.code);
  }

  /** Where the bundler cannot read CommonJS, every file is an ES module. */
  function readsCommonJs({ meta, environment }: HookContext): boolean {
    if (environment && environment.mode !== "build") return false;
    if (meta?.rolldownVersion) return true;
    if (!environment) return pluginNamed("commonjs") !== undefined;
    // Vite 7 converts only installed packages, unless it is told otherwise.
    return String(environment.config.build.commonjsOptions?.include) !== "/node_modules/";
  }

  return {
    name: "pipe-adverbs",
    tsdownConfigResolved(config: unknown): void {
      declarations.onTsdownConfig(config as TsdownConfig);
    },
    buildStart(this: unknown, config: InputOptions): void {
      plugins = (config.plugins ?? []) as OtherPlugin[];
      declarations.onStart(config, Boolean((this as HookContext).meta?.watchMode));
    },
    buildEnd(this: unknown, error?: Error): void {
      if (!error) declarations.onEnd(() => (this as HookContext).getModuleIds());
    },
    transform: {
      order: "pre" as const,
      // Rolldown applies this without calling JavaScript.
      filter: { code: MAY_NEED_COMPILING },
      handler(this: unknown, code: string, id: string, facts: ModuleFacts = {}): Compiled | undefined {
        if (NOT_A_SOURCE.test(id) || isText(id, facts)) return undefined;
        const path = id.replace(SUFFIX, "");
        const isInline = INLINE_SCRIPT.test(id);
        const isModule = (file: string) =>
          isInline || !readsCommonJs(this as HookContext) || formatOfFile(file) === "module";
        const file = isInline ? `${path}.${facts.moduleType ?? "js"}` : path;
        return compileSource(code, file, options, () => (isModule(file) ? "module" : undefined));
      },
    },
  };
}

export = pipeAdverbs;
