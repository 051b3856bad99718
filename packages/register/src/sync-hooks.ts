// For `module.registerHooks`, which serves both `import` and `require`.
import type { LoadFnOutput, LoadHookContext, ResolveFnOutput, ResolveHookContext } from "node:module";
import { compile } from "./compile";
import { projectFileAt } from "./files";
import { redirect } from "./resolve";

export function resolve<Result extends ResolveFnOutput | Promise<ResolveFnOutput>>(
  specifier: string,
  context: ResolveHookContext,
  next: (specifier: string, context: ResolveHookContext) => Result,
): Result {
  const by = [...context.conditions].includes("require") ? "require" : "import";
  const request = redirect({ specifier, parentURL: context.parentURL }, by);
  return next(request.specifier, { ...context, parentURL: request.parentURL });
}

export function load<Result>(
  url: string,
  context: LoadHookContext,
  next: (url: string, context: LoadHookContext) => Result,
): Result | LoadFnOutput {
  const file = projectFileAt(url);
  const compiled = file && compile(file);
  return compiled ? { ...compiled, shortCircuit: true } : next(url, context);
}
