// The modules that load on first use. A run that finds every file in Jest's cache needs none of them.
/* eslint-disable @typescript-eslint/no-require-imports */
import type * as TypedText from "@pipe-adverbs/typed-text";
import type * as Compiler from "./compile";

export const compiler = (): typeof Compiler => require("./compile");

export const typedText = (): typeof TypedText => require("@pipe-adverbs/typed-text");
