// Times one contender in this process: measure.mts WORK [CONTENDER]. With no contender, lists them.
import { median, type Contest } from "./contest.mts";
import { warmUp } from "./warm-up.mts";

const DISCARDED = 4;
const SAMPLES = 11;

const [work, name] = process.argv.slice(2);
const { contenders, summarize = (result) => result }: Contest = (await import(`./work/${work}.mts`)).contest;

if (name === undefined) {
  console.log(JSON.stringify(Object.keys(contenders)));
} else {
  warmUp();
  const times: number[] = [];
  let result: unknown;
  for (let sample = 0; sample < DISCARDED + SAMPLES; sample++) {
    const start = performance.now();
    result = await contenders[name]();
    times.push(performance.now() - start);
  }
  console.log(JSON.stringify({ milliseconds: median(times.slice(DISCARDED)), result: summarize(result) }));
}
