import { createRequire } from "node:module";

const { version } = createRequire(__filename)("../package.json") as { version: string };

/** ESLint's cache is keyed on this. */
export const meta = { name: "pipe-adverbs/eslint", namespace: "pipe-adverbs", version };
