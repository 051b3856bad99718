// The modules that load on first use. A run that finds everything in the cache needs no parser,
// and only a run that writes JavaScript needs the compiler.
/* eslint-disable @typescript-eslint/no-require-imports */
import type * as TypedText from "@pipe-adverbs/typed-text";
import type * as Emit from "@pipe-adverbs/typescript-common/emit";

export const typedText = (): typeof TypedText => require("@pipe-adverbs/typed-text");

export const emit = (): typeof Emit => require("@pipe-adverbs/typescript-common/emit");
