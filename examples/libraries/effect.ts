// Blocks for Effect. A block gives an effect, so nothing runs until that does, and each run starts afresh.
import { Effect } from "effect";
import { defineModifier, type ContextTypes } from "pipe-adverbs/contexts";

interface EffectTypes extends ContextTypes {
  accepts: Effect.Effect<unknown, unknown, unknown>;
  value: Effect.Success<this["input"]>;
  block: Effect.Effect<this["returned"], Effect.Error<this["input"]>, Effect.Services<this["input"]>>;
}

export const effect = defineModifier<EffectTypes>({
  applyFrom: (input, rest) => Effect.flatMap(input, rest),
  return: Effect.succeed,
  all: (...inputs) => Effect.all(inputs, { concurrency: "unbounded" }),
  tryCatch: (body, handler) => Effect.catch(Effect.suspend(body), handler),
  tryFinally: (body, cleanUp) => Effect.ensuring(Effect.suspend(body), Effect.sync(cleanUp)),
});

let requests = 0;

/** A server that is busy for its first request. */
const download = (url: string) =>
  Effect.suspend(() => (++requests === 1 ? Effect.fail("busy" as const) : Effect.succeed(url.length)));

const readFile = (path: string) =>
  path.endsWith(".txt") ? Effect.succeed(1) : Effect.fail("no file" as const);

// Its type is Effect<number, "busy" | "no file">.
export @effect function sizeOf(places: string[]) {
  let total = 0;
  for (const place of places) {
    if (place.startsWith("https:")) {
      const size =* download(place);
      total += size;
    } else {
      const size =* readFile(place);
      total += size;
    }
  }
  return total;
}

async function main() {
  // The second run counts from 0 again.
  const retried = Effect.retry(sizeOf(["a.txt", "https://a"]), { times: 1 });
  console.log(await Effect.runPromise(retried), requests); // => 10 2

  const compared = in @effect {
    try {
      const left =* sizeOf(["a.txt"]) and right =* sizeOf(["b.png"]);
      return left - right;
    } catch (error) {
      return `failed: ${error}`;
    } finally {
      console.log("compared"); // => compared
    }
  };
  console.log(await Effect.runPromise(compared)); // => failed: no file
}

main();
