// What a host needs even when it has every typed text in a cache. This entry loads no parser.
import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import type * as meaning from "@pipe-adverbs/parser/meaning";
import { mayContainPipes } from "@pipe-adverbs/parser/quick-test";
import { HELPERS, RUNTIME } from "./modules";

export { relabel } from "./generated-names";

/** Importing the value would load all of `meaning`. */
const ADVERB_OBJECT: typeof meaning.ADVERB_OBJECT = "Adverb";

/** A block that is still being typed may be the first of its file, and have no brace yet. */
const HALF_TYPED_BLOCK = /\bin\s*@/;

/** Only a `false` is certain. */
export const mayNeedTypedText = (source: string): boolean =>
  mayContainPipes(source) || source.includes(ADVERB_OBJECT) || HALF_TYPED_BLOCK.test(source);

/** The files that TypeScript may read for a typed text, though the source does not import them. */
export function ownDeclarationFiles(): string[] {
  const bothFormats = resolve(RUNTIME, "../..");
  const names = readdirSync(bothFormats, { recursive: true, encoding: "utf8" });
  return [
    resolve(HELPERS.replace(/\.js$/, ".d.ts")),
    ...names.filter((name) => name.endsWith(".d.ts")).map((name) => join(bothFormats, name)),
  ];
}
