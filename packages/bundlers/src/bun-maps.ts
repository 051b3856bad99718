// Bun takes no source map from a plugin, so the maps that it writes end at our output. This extends them.
import { readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import type Remapping from "@jridgewell/remapping" with { "resolution-mode": "import" };
import type { SourceMap } from "@pipe-adverbs/compile";
import { mapComment } from "./source";

export interface BunOutput {
  path: string;
  kind: string;
}

// eslint-disable-next-line @typescript-eslint/no-require-imports -- This package's CommonJS declarations do not parse.
const remapping: typeof Remapping = require("@jridgewell/remapping");

const INLINE_MAP = /\/\/# sourceMappingURL=data:application\/json;base64,(\S*)(?=\s*$)/;

/** `maps` has our map for the path of each file that we compiled. */
export function correctMap({ path, kind }: BunOutput, maps: Map<string, SourceMap>): void {
  if (kind === "asset" || kind === "bytecode") return;
  const toSources = (text: string): string => {
    const map = JSON.parse(text);
    const corrected = remapping(map, (source, { depth }) => {
      const ours = depth === 1 ? maps.get(resolve(dirname(path), source)) : undefined;
      return ours && JSON.stringify({ ...ours, sources: [basename(source)] });
    });
    return JSON.stringify({ ...map, ...corrected });
  };
  const text = readFileSync(path, "utf8");
  writeFileSync(
    path,
    kind === "sourcemap"
      ? toSources(text)
      : text.replace(INLINE_MAP, (_, map) => mapComment(toSources(Buffer.from(map, "base64").toString()))),
  );
}
