// Turns the text of a file into JavaScript that this Node can run. Each compiler loads when a file first needs it.
import { mayNeedCompiling } from "@pipe-adverbs/compile/filter";
import { createRequire } from "node:module";
import { isJavaScriptFile } from "../files";
import type * as CommonJs from "./commonjs";
import { formatsAtAGlance } from "./format";
import type { Job, MappedCode, Provenance, Translation, Unpiped } from "./job";
import { madeFrom, withInlineMap } from "./maps";
import type * as Oxc from "./oxc";
import type * as Pipes from "./pipes";
import type * as TypeScript from "./typescript";
import type * as V8Coverage from "./v8-coverage";

const lazily = createRequire(__filename);

export function translate(job: Job): Translation & Provenance {
  const unpiped = unpipe(job);
  const { format, ownFormat, isModule } = unpiped;
  const needsLowering = !isJavaScriptFile(job.file) || (isModule && format === "commonjs");
  const { hasReadDisk, ...lowered }: MappedCode & Provenance = needsLowering ? lower(unpiped, job) : unpiped;
  const output =
    job.coverage === "v8"
      ? (lazily("./v8-coverage") as typeof V8Coverage).withSegmentsForCoverage(lowered, job.text)
      : lowered;
  return { source: withInlineMap(output, job), format, ownFormat, hasReadDisk };
}

function unpipe(job: Job): Unpiped {
  const formats = job.babelConfig || mayNeedCompiling(job.text) ? undefined : formatsAtAGlance(job);
  return formats ? { code: job.text, ...formats } : (lazily("./pipes") as typeof Pipes).compilePipes(job);
}

/** Takes out types, JSX, and syntax that Node lacks. Oxc is many times quicker, and TypeScript can do it all. */
function lower(unpiped: Unpiped, job: Job): MappedCode & Provenance {
  const quick = lowerWithOxc(unpiped, job);
  if (quick) return madeFrom(unpiped, quick);
  return (lazily("./typescript") as typeof TypeScript).emitWithTypeScript(unpiped, job);
}

function lowerWithOxc(unpiped: Unpiped, job: Job): MappedCode | undefined {
  const stripped = (lazily("./oxc") as typeof Oxc).stripWithOxc(unpiped, job);
  if (!stripped || !unpiped.isModule || unpiped.format === "module") return stripped;
  return (lazily("./commonjs") as typeof CommonJs).toCommonJsIfPlain(stripped, unpiped);
}
