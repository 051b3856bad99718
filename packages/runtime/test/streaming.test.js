const { getEventListeners } = require("node:events");
const fc = require("fast-check");
const { concurrently, streaming } = require("@pipe-adverbs/runtime");

async function ticks(count) {
  for (let tick = 0; tick < count; tick++) await null;
}

/** Gives the values that were read, and last the error, if there was one. */
async function drain(iterator, { most = Infinity, onValue = () => {} } = {}) {
  const seen = [];
  try {
    for await (const value of iterator) {
      seen.push(value);
      await onValue(value);
      if (seen.length >= most) break;
    }
  } catch (error) {
    seen.push(`threw ${error}`);
  }
  return seen;
}

function idleAfter(...values) {
  const stream = {
    [Symbol.asyncIterator]: () => stream,
    next: () => (values.length > 0 ? Promise.resolve({ value: values.shift() }) : new Promise(() => {})),
    return: jest.fn(),
  };
  return stream;
}

const scenarios = fc.record({
  limit: fc.constantFrom(1, 2, 3, Infinity),
  isAsync: fc.boolean(),
  inputFails: fc.boolean(),
  most: fc.constantFrom(1, 3, Infinity, Infinity),
  readerDelay: fc.nat(15),
  jobs: fc.array(
    fc.record({
      delay: fc.nat(12),
      outcome: fc.constantFrom("value", "promise", "promise", "promise", "promise", "throws", "rejects"),
    }),
  ),
});

test("it gives what a loop would, keeps its limit and ends cleanly, whatever the bodies, the input and the reader do", async () => {
  const property = fc.asyncProperty(
    scenarios,
    async ({ limit, isAsync, inputFails, most, readerDelay, jobs }) => {
      const seen = { running: 0, isOpen: false, startedAfterThrow: false };
      let [hasThrown, read, mostAhead] = [false, 0, 0];
      function* input() {
        seen.isOpen = true;
        try {
          yield* jobs.keys();
          if (inputFails) throw "input";
        } finally {
          seen.isOpen = false;
        }
      }
      async function* asyncInput() {
        yield* input();
      }
      async function work(index) {
        seen.running++;
        await ticks(jobs[index].delay);
        seen.running--;
        if (jobs[index].outcome === "rejects") throw index;
        return index;
      }
      function body(index) {
        mostAhead = Math.max(mostAhead, index - read);
        seen.startedAfterThrow ||= hasThrown;
        hasThrown = jobs[index].outcome === "throws";
        if (hasThrown) throw index;
        return jobs[index].outcome === "value" ? index : work(index);
      }

      const failed = jobs.findIndex(({ outcome }) => outcome === "throws" || outcome === "rejects");
      const end = failed >= 0 ? [`threw ${failed}`] : inputFails ? ["threw input"] : [];
      const expected = [...[...jobs.keys()].slice(0, failed >= 0 ? failed : undefined), ...end].slice(
        0,
        most,
      );
      const onValue = () => (read++, ticks(readerDelay));
      expect(
        await drain(streaming(limit)(isAsync ? asyncInput() : input(), body), { most, onValue }),
      ).toEqual(expected);
      expect(seen).toEqual({ running: 0, isOpen: false, startedAfterThrow: false });
      // A value that is on its way to the reader has left its place.
      expect(mostAhead).toBeLessThanOrEqual(limit);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 500 });
});

test("it opens its input only when it is read, and then fills every place", () => {
  const started = [];
  const iterator = streaming(2)([1, 2, 3], (n) => new Promise(() => started.push(n)));
  expect(started).toEqual([]);
  iterator.next();
  expect(started).toEqual([1, 2]);
});

test("leaving early asks an idle input to close, once", async () => {
  const stream = idleAfter(1);
  expect(await drain(streaming(2)(stream, String), { most: 1 })).toEqual(["1"]);
  expect(stream.return).toHaveBeenCalledTimes(1);
});

test("an error from closing the input shows only if nothing else failed", async () => {
  const input = {
    [Symbol.iterator]: () => input,
    next: () => ({ value: 1 }),
    return: () => Promise.reject("closing"),
  };
  expect(await drain(streaming(2)(input, String), { most: 1 })).toEqual(["1", "threw closing"]);
  expect(await drain(streaming(2)(input, () => Promise.reject("body")))).toEqual(["threw body"]);
});

test("a limit that is no positive integer is a RangeError at once", () => {
  expect(() => streaming(0)).toThrow(/limit of streaming .* it is 0/);
});

describe.each([
  ["streaming", (limit, signal, input, body) => drain(streaming(limit, { signal })(input, body))],
  [
    "concurrently",
    (limit, signal, input, body) =>
      concurrently(limit, { signal })(input, body).catch((error) => [`threw ${error}`]),
  ],
])("a signal for %s", (name, run) => {
  const before = (...values) => (name === "streaming" ? values : []);

  test("that is already aborted starts no body", async () => {
    const body = jest.fn();
    expect(await run(2, AbortSignal.abort("stop"), [1], body)).toEqual(["threw stop"]);
    expect(await run(2, AbortSignal.abort("stop"), [], body)).toEqual(["threw stop"]);
    expect(body).not.toHaveBeenCalled();
  });

  test("ends a wait for an idle input, and closes that", async () => {
    const [stop, stream] = [new AbortController(), idleAfter(1)];
    setTimeout(() => stop.abort("stop"));
    expect(await run(2, stop.signal, stream, String)).toEqual([...before("1"), "threw stop"]);
    expect(stream.return).toHaveBeenCalledTimes(1);
  });

  test("that a body aborts waits for that body, and starts no other", async () => {
    const [stop, log] = [new AbortController(), []];
    async function body(n) {
      stop.abort("stop");
      await ticks(20);
      log.push(n);
      return n;
    }
    expect(await run(3, stop.signal, [1, 2], body)).toEqual([...before(1), "threw stop"]);
    expect(log).toEqual([1]);
  });

  test("keeps no listener afterwards", async () => {
    const { signal } = new AbortController();
    expect(await run(2, signal, [1], String)).toEqual(["1"]);
    expect(await run(2, signal, [1], () => Promise.reject("no"))).toEqual(["threw no"]);
    expect(getEventListeners(signal, "abort")).toEqual([]);
  });
});
