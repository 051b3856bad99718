const fc = require("fast-check");
const { concurrently } = require("@pipe-adverbs/runtime");

async function ticks(count) {
  for (let tick = 0; tick < count; tick++) await null;
}

const scenarios = fc.record({
  limit: fc.constantFrom(1, 2, 3, Infinity),
  isAsync: fc.boolean(),
  inputFails: fc.boolean(),
  jobs: fc.array(
    fc.record({
      delay: fc.nat(12),
      outcome: fc.constantFrom("value", "promise", "promise", "promise", "promise", "throws", "rejects"),
    }),
  ),
});

test("it keeps its limit and order, and ends cleanly, whatever the bodies and the input do", async () => {
  const property = fc.asyncProperty(scenarios, async ({ limit, isAsync, inputFails, jobs }) => {
    const errors = [];
    const seen = { running: 0, mostAtRead: 0, isOpen: false, startedAfterThrow: false, hasThrown: false };
    function fail(error) {
      errors.push(error);
      throw error;
    }
    function* input() {
      seen.isOpen = true;
      try {
        for (const index of jobs.keys()) {
          seen.mostAtRead = Math.max(seen.mostAtRead, seen.running);
          yield index;
        }
        if (inputFails) fail("input");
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
      return jobs[index].outcome === "rejects" ? fail(index) : index;
    }
    function body(index) {
      seen.startedAfterThrow ||= seen.hasThrown;
      seen.hasThrown = jobs[index].outcome === "throws";
      if (seen.hasThrown) fail(index);
      return jobs[index].outcome === "value" ? index : work(index);
    }

    const [outcome] = await Promise.allSettled([concurrently(limit)(isAsync ? asyncInput() : input(), body)]);
    expect(seen).toMatchObject({ running: 0, isOpen: false, startedAfterThrow: false });
    expect(seen.mostAtRead).toBeLessThan(limit);
    if (errors.length === 0) expect(outcome.value).toEqual([...jobs.keys()]);
    else expect(errors).toContain(outcome.reason);
  });
  await fc.assert(property, { seed: 1, numRuns: 1000 });
});

test("it starts at once, and fills every place", () => {
  const started = [];
  concurrently(2)([1, 2, 3], (n) => new Promise(() => started.push(n)));
  expect(started).toEqual([1, 2]);
});

test("the first error wins, also over one from closing the input", async () => {
  const input = { [Symbol.iterator]: () => input, next: () => ({}), return: () => JSON.parse("{") };
  const delays = [9, 1];
  const body = (_, delay = delays.shift()) => ticks(delay).then(() => Promise.reject(delay));
  await expect(concurrently(2)(input, body)).rejects.toBe(1);
});

test("a failure closes a stream that is waiting for its next item", async () => {
  const answers = [Promise.resolve({ value: 1 }), new Promise(() => {})];
  const stream = { [Symbol.asyncIterator]: () => stream, next: () => answers.shift(), return: jest.fn() };
  await expect(concurrently(2)(stream, () => Promise.reject("failed"))).rejects.toBe("failed");
  expect(stream.return).toHaveBeenCalledTimes(1);
});

test.each([0, -1, 1.5, NaN, "2", undefined])("a limit of %p is a RangeError", (limit) => {
  expect(() => concurrently(limit)).toThrow(RangeError);
});
