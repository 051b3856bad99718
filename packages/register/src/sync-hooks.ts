// The hooks for `import`. `module.registerHooks` calls them for `require` too, which has its own.
import type { LoadFnOutput, LoadHookContext, ResolveFnOutput, ResolveHookContext } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { loadForImport } from "./export-names";
import { projectFileAt } from "./files";
import { fileAt, isRelative, ownRuntime } from "./resolve";

const isRequire = ({ conditions }: { conditions?: Iterable<string> }): boolean =>
  [...(conditions ?? [])].includes("require");

type Resolved = ResolveFnOutput | Promise<ResolveFnOutput>;
type Next<Result> = (specifier: string, context: ResolveHookContext) => Result;

const runtimeEntries = new Map<string, Resolved>();

export function resolve<Result extends Resolved>(
  specifier: string,
  context: ResolveHookContext,
  next: Next<Result>,
): Result {
  const importer = projectFileAt(context.parentURL ?? "");
  if (!importer || isRequire(context)) return next(specifier, context);
  const runtime = ownRuntime(specifier);
  if (runtime) return resolveRuntime(runtime, context, next);

  const url = isRelative(specifier) ? new URL(specifier, context.parentURL) : undefined;
  const file = url && fileAt(fileURLToPath(url), importer);
  return next(file ? pathToFileURL(file).href + url.search + url.hash : specifier, context);
}

/** Every file with pipes imports the runtime, so Node is asked only once for each of its entries. */
function resolveRuntime<Result extends Resolved>(
  entry: string,
  context: ResolveHookContext,
  next: Next<Result>,
): Result {
  const known =
    runtimeEntries.get(entry) ?? next(entry, { ...context, parentURL: pathToFileURL(__filename).href });
  runtimeEntries.set(entry, known);
  const final = (found: ResolveFnOutput): ResolveFnOutput => ({ ...found, shortCircuit: true });
  return (known instanceof Promise ? known.then(final) : final(known)) as Result;
}

export function load<Result>(
  url: string,
  context: LoadHookContext,
  next: (url: string, context: LoadHookContext) => Result,
): Result | LoadFnOutput {
  const file = projectFileAt(url);
  const loaded = file && !isRequire(context) && loadForImport(file);
  if (!loaded) return next(url, context);
  const { format, source, hint } = loaded;
  return { format, source: hint ? `${source}\n;${hint}` : source, shortCircuit: true };
}
