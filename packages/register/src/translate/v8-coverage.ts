// V8 counts ranges of the compiled code. Node's test runner maps each end of a range by the nearest earlier segment,
// on whatever line, and marks all the lines between them. This adds the segments that make that come out true.
// The tests of "Node's test runner" in test/installed/coverage.test.js guard it.
import { decode, encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import type { MappedCode } from "./job";
import { LINE_BREAK } from "./maps";

/** `text` is what the map leads to. */
export function withSegmentsForCoverage({ code, map }: MappedCode, text: string): MappedCode {
  if (!map) return { code };
  const decoded = decode(map.mappings);
  // The script's own range must be the whole file, or types and comments at either end would count as missed.
  // A new first line stands for the file's start, and the line that will hold the map for its end.
  const lines = ["", ...code.replace(/^#!/, "//").split(LINE_BREAK)];
  const textLines = text.trimEnd().split(LINE_BREAK);
  const segments: SourceMapSegment[][] = [
    [[0, 0, 0, 0]],
    // A line of generated code must say so, or a helper that never ran would count against the line before it.
    ...lines
      .slice(1)
      .map((_, index): SourceMapSegment[] => (decoded[index]?.length ? decoded[index] : [[0]])),
    [[0, 0, textLines.length - 1, textLines.at(-1)!.length]],
  ];
  // For a range that starts in the first column, Node looks just past the end of the line before.
  lines.forEach((line, index) => {
    const [, ...origin] = segments[index + 1][0];
    segments[index].push([line.length + 1, ...origin] as SourceMapSegment);
  });
  return { code: `\n${code.replace(/^#!/, "//")}`, map: { ...map, mappings: encode(segments) } };
}
