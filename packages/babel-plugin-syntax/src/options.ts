import type { Options } from "@pipe-adverbs/parser/meaning";

export const SUPPORTED_BABEL = "^7.25.0 || ^8.0.0-0";

export type SyntaxOptions = Pick<Options, "topicToken">;
