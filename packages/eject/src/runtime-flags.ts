// The flags that say where code without pipes gets the runtime. The commands `eject` and `mirror` both have them.
import type { Options } from "@pipe-adverbs/parser/meaning";

export const RUNTIME_FLAGS = {
  runtime: { type: "string", default: "import" },
  "runtime-module": { type: "string" },
} as const;

/** Gives the options that the flags stand for, or else what is wrong with them. */
export function runtimeOptionsFrom(flags: {
  runtime: string;
  "runtime-module"?: string;
}): Pick<Options, "runtime" | "runtimeModule"> | { mistake: string } {
  const { runtime, "runtime-module": runtimeModule } = flags;
  if (runtime !== "import" && runtime !== "global") return { mistake: "--runtime is import or global." };
  if (runtimeModule === "") return { mistake: "--runtime-module needs the name of a module." };
  return { runtime, runtimeModule };
}
