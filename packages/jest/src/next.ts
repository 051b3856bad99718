// Loads the next transformer, in any form that Jest takes.
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import type { Setup } from "./options";
import type { Transformer } from "./protocol";
import { resolveTransformer } from "./resolve";
import { teachPipesTo } from "./ts-jest/patch";

export interface Next {
  path: string;
  transformer: Transformer;
}

type Eventually<Value> = Value | Promise<Value>;

interface Exports extends Transformer {
  __esModule?: boolean;
  default?: Exports;
  createTransformer?(options: unknown): Eventually<Transformer>;
}

const isPromise = <Value>(value: Eventually<Value>): value is Promise<Value> =>
  typeof (value as Promise<Value> | undefined)?.then === "function";

/** Waits only if it has to, since Jest cannot wait while it runs `require`. */
export function after<Value, Result>(
  value: Eventually<Value>,
  use: (value: Value) => Eventually<Result>,
): Eventually<Result> {
  return isPromise(value) ? value.then(use) : use(value);
}

export class NextLoader {
  private readonly paths = new Map<string, string>();
  private readonly loaded = new Map<string, Eventually<Next>>();
  /** The one that was loaded last. */
  current: Next | undefined;

  constructor(private readonly setup: Setup) {}

  /**
   * Jest waits for a transformer only as it creates it, and tells the project's folder only later.
   * So this tries the current folder, from which the name nearly always leads to the same file.
   */
  guess(): Eventually<unknown> {
    try {
      return this.load(process.cwd());
    } catch {
      // If the guess was right, its error comes again with the first file.
      return undefined;
    }
  }

  load(rootDir: string): Eventually<Next> {
    const path = this.paths.get(rootDir) ?? resolveTransformer(this.setup.nextName, rootDir);
    this.paths.set(rootDir, path);
    const next = this.loaded.get(path) ?? this.create(path);
    this.loaded.set(path, next);
    return after(next, (ready) => {
      this.loaded.set(path, ready);
      return (this.current = ready);
    });
  }

  loadNow(rootDir: string): Next {
    const next = this.load(rootDir);
    if (!isPromise(next)) return next;
    // Nothing waits for it now, and a rejection would end the process.
    next.catch(() => {});
    throw new Error(
      `The transformer "${this.setup.nextName}" loads asynchronously, so pipe-adverbs/jest must find it early. ` +
        'Give its absolute path in the option "transformer", as `require.resolve` does.',
    );
  }

  private create(path: string): Eventually<Next> {
    const { nextName, nextOptions } = this.setup;
    const created = after(exportsOf(path), (exports) =>
      exports?.createTransformer ? exports.createTransformer(nextOptions) : exports,
    );
    return after(created, (transformer) => {
      if (!transformer?.process && !transformer?.processAsync)
        throw new Error(
          `"${nextName}" is no Jest transformer: ${path} has no \`process\` or \`processAsync\`.`,
        );
      teachPipesTo(transformer, this.setup.settings);
      return { path, transformer };
    });
  }
}

function exportsOf(path: string): Eventually<Exports | undefined> {
  try {
    const exports: Exports | undefined = createRequire(path)(path);
    return (exports?.__esModule && exports.default) || exports;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code !== "ERR_REQUIRE_ESM" && code !== "ERR_REQUIRE_ASYNC_MODULE") throw error;
    return import(pathToFileURL(path).href).then((exports: Exports) => exports.default ?? exports);
  }
}
