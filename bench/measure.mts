// Times one contender in this process: measure.mjs WORK [CONTENDER]. With no contender, lists them.
import { createHash } from "node:crypto";
import type { Contest } from "./contest.mts";
import { warmUp } from "./warm-up.mts";

const [work, name] = process.argv.slice(2);
const { contenders, summarize = (result) => result }: Contest = (await import(work)).contest;

let result: unknown;

/** Takes at least eight samples, for at least this long. */
async function sampleFor(milliseconds: number): Promise<number[]> {
  const times: number[] = [];
  for (const end = performance.now() + milliseconds; times.length < 8 || performance.now() < end;) {
    const start = performance.now();
    result = await contenders[name]();
    times.push(performance.now() - start);
  }
  return times;
}

if (name === undefined) {
  console.log(JSON.stringify(Object.keys(contenders)));
} else {
  await warmUp();
  // Other work on the machine only ever adds time.
  const milliseconds = Math.min(...(await sampleFor(400)));
  const digest = createHash("sha256")
    .update(JSON.stringify(summarize(result)))
    .digest("hex");
  console.log(JSON.stringify({ milliseconds, digest }));
}
