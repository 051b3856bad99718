// Shows that the JSON example takes linear time: npm run bench -- json
import { deepStrictEqual } from "node:assert";
import { parse } from "pipe-adverbs/combinators";
import { $document } from "../examples/json/grammar";
import { median } from "./contest.mts";

const ROUNDS = 5;
const TARGET = 12;
const CLOCKS = ["elapsed", "CPU"] as const;

function documentOf(megabytes: number): string {
  const records: string[] = [];
  for (let id = 0, size = 0; size < megabytes * 1e6; id++) {
    const record = {
      id,
      name: `item "${id}"\n`,
      price: id / 8,
      tags: ["new", null, id % 2 === 0],
      at: { x: -id },
    };
    const text = JSON.stringify(record, null, 2);
    records.push(text);
    size += text.length + 1;
  }
  return `[${records.join(",")}]`;
}

/** Every sample reads 10 MB in all, so that a pause or a garbage collection weighs the same on both sizes. */
function millisecondsFor(text: string): Record<(typeof CLOCKS)[number], number> {
  const repeats = Math.round(10e6 / text.length);
  const [start, usage] = [performance.now(), process.cpuUsage()];
  for (let count = 0; count < repeats; count++) parse($document, text);
  const { user, system } = process.cpuUsage(usage);
  return { elapsed: (performance.now() - start) / repeats, CPU: (user + system) / 1000 / repeats };
}

const documents = [documentOf(1), documentOf(10)];
// This also warms the code up.
for (const text of documents) deepStrictEqual(parse($document, text), JSON.parse(text));

// The sizes take turns, so that a busy machine slows both alike.
const rounds = Array.from({ length: ROUNDS }, () => documents.map(millisecondsFor));

console.log(
  `JSON grammar, median of ${ROUNDS} samples, Node ${process.version}. Target ratio: at most ${TARGET}.`,
);
for (const clock of CLOCKS) {
  const [small, large] = documents.map((_, index) => median(rounds.map((round) => round[index][clock])));
  const ratio = (large / small).toFixed(1);
  console.log(`${clock} time: 1 MB ${small.toFixed(0)} ms, 10 MB ${large.toFixed(0)} ms, ratio ${ratio}`);
}
