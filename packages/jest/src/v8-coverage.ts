// V8 counts every branch, and knows no hints. Jest leaves one out only if its start has no place in the source.
// The tests "by V8" in test/installed/jest.test.js guard this.
import { decode, encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import { Lines } from "@pipe-adverbs/typescript-common/lines";
import type { Mapped } from "./maps";

const HINT = String.raw`\s*/\* istanbul ignore next \*/\s*`;

/** Without `optimize`, the compiler adds two branches: to wait for a body that paused, and to pass on a nullish input. */
const GENERATED_BRANCH = new RegExp(String.raw`&&(?<=${HINT}[\w$]+\.paused\s*&&)|\?(?=${HINT})`, "g");

export function withoutGeneratedBranches({ code, map }: Mapped): Mapped {
  if (!map) return { code };
  const lines = decode(map.mappings);
  const text = new Lines(code);
  for (const { index } of code.matchAll(GENERATED_BRANCH)) {
    const [line, column] = text.positionAt(index);
    if (!lines[line]) continue;
    const others = lines[line]
      // For a start with no place, Jest would take that of the line's first column.
      .map(([start, ...origin]) => [Math.max(start, 1), ...origin] as SourceMapSegment)
      .filter(([start]) => start !== column);
    lines[line] = [...others, [column] as SourceMapSegment].sort(([a], [b]) => a - b);
  }
  return { code, map: { ...map, mappings: encode(lines) } };
}
