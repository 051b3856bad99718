// Prints the live heap early and late in long runs. It needs --expose-gc.
import { concurrently, streaming } from "pipe-adverbs/runtime";

function* counter(count: number): Generator<number> {
  for (let n = 1; n <= count; n++) yield n;
}

/** Kilobyte items, so that holding on to them would show. */
async function* stream(count: number): AsyncGenerator<{ n: number; payload: number[] }> {
  for (const n of counter(count)) yield { n, payload: Array(128).fill(n) };
}

/** Gives a function to call with each number up to `count`. */
function watch(name: string, count: number): (n: number) => number {
  return (n) => {
    if (n !== count / 100 && n !== count) return n;
    gc!();
    const megabytes = (process.memoryUsage().heapUsed / 1e6).toFixed(1);
    console.log(`${name}: ${megabytes} MB after ${n.toLocaleString("en")} values`);
    return n;
  };
}

const COUNT = 10_000_000;

const noteEach = watch("each", COUNT);
const items = counter(COUNT) |@each> [%] |@each> [{ n: % }];
for (const { n } of items) noteEach(n);

const noteAsyncEach = watch("asyncEach", COUNT);
for await (const { n } of counter(COUNT) |@asyncEach> [{ n: % }]) noteAsyncEach(n);

const noteStreamed = watch("streaming", 1_000_000);
for await (const { n } of stream(1_000_000) |@streaming(8)> await Promise.resolve(%)) noteStreamed(n);

const noteResult = watch("concurrently, with 8 bytes of results for each", 1_000_000);
await (stream(1_000_000) |@concurrently(8)> await Promise.resolve(%.n) |> noteResult(%));
