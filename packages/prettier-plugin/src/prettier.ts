// The project's Prettier. Its version is checked on loading, and index.ts imports this file first, because the
// other files import modules that Prettier 2 does not have.
import { assertToolVersion, isAtLeast } from "@pipe-adverbs/parser/tool-version";
import type * as prettier from "prettier";
import * as standalone from "prettier/standalone";

// Importing "prettier" would load all of it once more. "prettier/standalone" has these too, but not their types.
export const { util, version } = standalone as unknown as typeof prettier;

assertToolVersion("pipe-adverbs/prettier", "prettier", version);

/** Whether a parser's `preprocess` may return a promise. */
export const AWAITS_PREPROCESS = isAtLeast(version, "3.7");
