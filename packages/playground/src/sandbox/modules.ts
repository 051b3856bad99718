import * as combinators from "@pipe-adverbs/combinators";
import * as runtime from "@pipe-adverbs/runtime";
import * as contexts from "@pipe-adverbs/runtime/contexts";
import * as internal from "@pipe-adverbs/runtime/internal";

const MODULES: Record<string, object> = {
  "pipe-adverbs/runtime": runtime,
  "pipe-adverbs/runtime/internal": internal,
  "pipe-adverbs/contexts": contexts,
  "pipe-adverbs/combinators": combinators,
};

export function requireModule(name: string): object {
  if (Object.hasOwn(MODULES, name)) return MODULES[name];
  const names = Object.keys(MODULES).filter((known) => !known.endsWith("/internal"));
  throw new Error(`The playground cannot import "${name}". It has only ${names.join(", ")}.`);
}
