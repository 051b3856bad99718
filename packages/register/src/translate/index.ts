// Turns the text of a file into JavaScript that this Node can run. Each compiler loads when a file first needs it.
import { mayNeedCompiling } from "@pipe-adverbs/compile/filter";
import { createRequire } from "node:module";
import { isJavaScriptFile } from "../files";
import { formatsOf } from "./format";
import type { Job, MappedCode, Translation, Unpiped } from "./job";
import { madeFrom, withInlineMap } from "./maps";
import type * as Oxc from "./oxc";
import type * as Pipes from "./pipes";
import type * as TypeScript from "./typescript";
import type * as V8Coverage from "./v8-coverage";

const lazily = createRequire(__filename);

/** The result depends on `job` alone, except that `emitDecoratorMetadata` reads the types of other files. */
export function translate(job: Job): Translation {
  const unpiped = unpipe(job);
  const { format, ownFormat, isModule } = unpiped;
  const needsLowering = !isJavaScriptFile(job.file) || (isModule && format === "commonjs");
  let output = needsLowering ? lower(unpiped, job) : unpiped;
  if (job.coverage === "v8")
    output = (lazily("./v8-coverage") as typeof V8Coverage).withSegmentsForCoverage(output, job.text);
  return { source: withInlineMap(output, job), format, ownFormat };
}

function unpipe(job: Job): Unpiped {
  const needsParsing = job.declaredFormat !== "module" || job.babelConfig || mayNeedCompiling(job.text);
  if (!needsParsing) return { code: job.text, ...formatsOf(undefined, job) };
  return (lazily("./pipes") as typeof Pipes).compilePipes(job);
}

/** Takes out types, JSX, and syntax that Node lacks. Oxc is many times quicker, and TypeScript can do it all. */
function lower(unpiped: Unpiped, job: Job): MappedCode {
  const stripped = (lazily("./oxc") as typeof Oxc).stripWithOxc(unpiped, job);
  if (stripped) return madeFrom(unpiped, stripped);
  return (lazily("./typescript") as typeof TypeScript).emitWithTypeScript(unpiped, job);
}
