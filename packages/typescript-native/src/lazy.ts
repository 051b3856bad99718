// The modules that load on first use. A project without pipes needs none of them, a run that finds
// everything in the cache needs no parser, and only a run that writes JavaScript needs the compiler.
/* eslint-disable @typescript-eslint/no-require-imports */
import type * as TypedText from "@pipe-adverbs/typed-text";
import type * as Emit from "@pipe-adverbs/typescript-common/emit";
import type * as Settings from "@pipe-adverbs/typescript-common/settings";

export const settings = (): typeof Settings => require("@pipe-adverbs/typescript-common/settings");

export const typedText = (): typeof TypedText => require("@pipe-adverbs/typed-text");

export const emit = (): typeof Emit => require("@pipe-adverbs/typescript-common/emit");
