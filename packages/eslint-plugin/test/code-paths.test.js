const { lint, reports, turnOn } = require("./support");

const IMPORTS = 'import { concurrently, filter, find, map, sum } from "pipe-adverbs/runtime";';

/** How often ESLint's code path says that `probe()` may run, in one call of the function around it. */
function runsOfProbe(code) {
  const paths = [];
  let answer;
  const reaches = (from, isGoal, avoided) => {
    const seen = new Set(from);
    for (const segment of seen) {
      if (segment === avoided) continue;
      if (isGoal(segment)) return true;
      for (const next of segment.nextSegments) seen.add(next);
    }
    return false;
  };
  const create = () => ({
    onCodePathStart: () => paths.push({}),
    onCodePathSegmentStart: (segment) => (paths.at(-1).current = segment),
    "CallExpression[callee.name=probe]": () => (paths.at(-1).probe = paths.at(-1).current),
    onCodePathEnd({ initialSegment, finalSegments }) {
      const { probe } = paths.pop();
      if (!probe) return;
      if (reaches(probe.nextSegments, (segment) => segment === probe)) answer = "many times";
      else
        answer = reaches([initialSegment], (segment) => finalSegments.includes(segment), probe)
          ? "perhaps"
          : "once";
    },
  });
  const config = { plugins: { test: { rules: { paths: { create } } } }, rules: { "test/paths": "error" } };
  expect(lint(`${IMPORTS} ${code}`, config)).toEqual([]);
  return answer;
}

test.each([
  ["x |> probe(%);", "once"],
  ["x |@null> probe(%);", "once"],
  ["probe() |@maybe> %;", "once"],
  ["x |@(probe())> %;", "once"],
  ["(x |@maybe> %) |> probe(%);", "once"],
  ["x |@map> %.items |@map> % ? 1 : 2; probe();", "once"],
  ["x |@maybe> probe(%);", "perhaps"],
  ["x |@maybe: { [probe()]: a }> a;", "perhaps"],
  ["x |@maybe> % |> probe(%);", "perhaps"],
  ["x |@awaiting> probe(%);", "perhaps"],
  ["x |@custom> probe(%);", "perhaps"],
  ...["each", "asyncEach", "map", "filter", "find", "sum", "concurrently(2)"].map((adverb) => [
    `f(x |@${adverb}> probe(%));`,
    "many times",
  ]),
  ["@maybe function f() { const a =* probe(); }", "once"],
  ["@Promise function f() { await probe(); }", "once"],
  ["@maybe function f() { const a =* x; probe(); }", "perhaps"],
  ["@maybe function f() { do* x; probe(); }", "perhaps"],
  ["@maybe function f() { if (x) return 1; probe(); }", "perhaps"],
  ["@Promise function f() { const a = await x; probe(); }", "perhaps"],
  ["@Promise function f() { g(await x); probe(); }", "perhaps"],
  ["@maybe function f() { for (let a =* probe(); ; ); }", "once"],
  ["@maybe function f() { do { const a =* probe(); } while (x); }", "many times"],
  ["@Iterator function f() { probe(); }", "perhaps"],
  ["@custom function f() { probe(); }", "perhaps"],
  ["in @maybe { const a =* x; probe(); };", "perhaps"],
  ["in @maybe { for (const a of x and b of y) probe(); };", "many times"],
  ["in @maybe { return 1; }; probe();", "once"],
])("in %s the call runs %s", (code, expected) => {
  expect(runsOfProbe(code)).toBe(expected);
});

test("no rule sees the statements that stand for a body", () => {
  const rules = { "no-restricted-syntax": ["error", "IfStatement", "WhileStatement", "ReturnStatement"] };
  expect(lint("f(x |@maybe> % |@each> [%], in @m { do* 1; });", { rules })).toEqual([]);
});

test.each([
  ["constructor-super", "class A extends B { constructor() { x |> super(%); } }", 0],
  ["constructor-super", "class A extends B { constructor() { x |@maybe> super(%); } }", 1],
  ["no-this-before-super", "class A extends B { constructor() { x |@maybe> super(%); this.a(); } }", 1],
  ["no-unreachable", "in @maybe { return 1; f(); };", 1],
  ["no-unreachable", "in @custom { return 1; f(); };", 0],
  ["no-unreachable", "f(in @Iterator { try { while (true) yield 1; } finally { f(); } });", 0],
  ["no-await-in-loop", "xs |@map> await f(%);", 1],
  ["no-await-in-loop", "xs |@find: x> x |@maybe> await f(%);", 1],
  ["no-await-in-loop", "(await xs) |@map> f(%); x |@maybe> await f(%);", 0],
  ["no-await-in-loop", "xs |@map> % |@concurrently(2)> await f(%); f(xs |@asyncEach> [await %]);", 0],
])("%s on %s", (rule, source, count) => {
  expect(reports(`${IMPORTS} ${source}`, turnOn(rule))).toEqual(
    Array(count).fill(expect.stringContaining(`${rule}: `)),
  );
});

test("complexity counts `maybe` and each loop", () => {
  const source = `${IMPORTS} function f() { return x |> % |@maybe> % |@map> % |@custom> %; }`;
  expect(lint(source, { rules: { complexity: ["error", 1] } })[0].message).toContain("complexity of 3");
});
