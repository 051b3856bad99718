const { compile } = require("../../../test/support/compile");
const { linkedProject } = require("../../../test/support/project");

const project = linkedProject();
afterAll(project.remove);

// Each round makes an array that is garbage by the next. Kept alive, they would not fit in the heap.
const LOOPS = `
  const ROUNDS = 1_000_000;
  const junk = () => Array(16).fill(0);
  function* rounds() { for (let n = 0; n < ROUNDS; n++) yield junk(); }
  async function count(items) { let n = 0; for await (const item of items) n++; return n; }
  let [a, b, c, d] = [0, 0, 0, 0];
  console.log(
    in @maybe { for (const x of rounds()) do* x; while (a < ROUNDS) { do* junk(); a++; } return a; },
    await in @Promise { for (const x of rounds()) do* x; while (b < ROUNDS) { do* junk(); b++; } return b; },
    await count(in @Iterator { const x =* rounds() and y =* [1]; if (++c === ROUNDS) while (c-- > 0) yield junk(); }),
    await count(in @AsyncIterator { for (const x of rounds()) await x; while (d++ < ROUNDS) yield junk(); }),
  );`;

test("a million rounds under each built-in need no stack and no growing memory", () => {
  project.write({ "loops.mjs": compile(LOOPS, { options: { optimize: false } }) });
  const { output } = project.run("node", ["--max-old-space-size=32", "loops.mjs"]);
  expect(output).toBe("1000000 1000000 1000000 1000000\n");
});

test("the types give each block's exact value", () => {
  project.write({
    "types.mts": `
      import { asyncIteratorContext as a, iteratorContext as i, maybeContext as m, promiseContext as p } from "@pipe-adverbs/runtime/contexts";
      import { $codeUnit, literal, parser, type Rule } from "@pipe-adverbs/combinators";

      type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
      declare function is<Expected>(): <Value>(value: Value) => Same<Value, Expected>;
      declare const text: string | null, count: number | undefined, flag: boolean, stream: AsyncIterable<Date>;

      is<number | null>()(m.run(() => m.applyFrom(text, (s) => m.return(s.length)))) satisfies true;
      is<number>()(m.run(() => m.applyFrom(text, (s) => m.return(s.length)))) satisfies false;
      is<string | null | undefined>()(m.run(() => m.applyFrom(m.all(text, count), ([s, n]) => m.return(s.repeat(n))))) satisfies true;
      is<Date | undefined>()(m.run(() => (flag ? m.return(new Date()) : m.zero()))) satisfies true;
      is<Date | RegExp>()(m.run(() => m.combine(m.for([/a/], (x) => (flag ? m.return(x) : m.zero())), () => m.return(new Date())))) satisfies true;
      is<Date>()(m.run(() => m.while(() => true, () => (flag ? m.return(new Date()) : m.zero())))) satisfies true;
      export const same = <T,>(value: T): T => m.run(() => m.return(value));

      const later = Promise.resolve(new Date());
      is<Promise<Date | RegExp>>()(p.run(() => p.tryCatch(() => p.returnFrom(later), () => p.return(/a/)))) satisfies true;
      is<Promise<number>>()(p.run(() => p.applyFrom(p.all(later, 1), ([date, n]) => p.return(date.getTime() + n)))) satisfies true;
      is<Promise<undefined>>()(p.run(() => p.await(later, () => p.zero()))) satisfies true;

      type Items<Item> = Generator<Item, undefined, unknown>;
      is<Items<string | Date>>()(i.run(() => i.combine(i.yield(new Date()), () => (flag ? i.yieldFrom("ab") : i.zero())))) satisfies true;
      is<Items<string>>()(i.run(() => i.for(i.all("ab", [1]), ([s, n]) => i.yield(s.repeat(n))))) satisfies true;
      export const twice = <T,>(value: T): Iterable<T> => i.run(() => i.combine(i.yield(value), () => i.yield(value)));
      is<AsyncGenerator<number, undefined, unknown>>()(
        a.run(() => a.applyFrom(a.all(stream, [later]), ([x, y]) => a.await(later, (z) => a.yield(x.getTime() + y.getTime() + z.getTime())))),
      ) satisfies true;

      is<Rule<number | "b">>()(
        parser.delay(() => parser.applyFrom(parser.all($codeUnit, literal("b")), ([x, y]) => (flag ? parser.return(x.length) : parser.returnFrom(literal(y))))),
      ) satisfies true;

      // @ts-expect-error An input must be iterable.
      i.applyFrom(1, () => i.zero());
    `,
  });
  const flags = ["--strict", "--noEmit", "--module", "node20", "--lib", "es2022"];
  expect(project.run("tsc", [...flags, "types.mts"])).toMatchObject({ output: "", status: 0 });
});
