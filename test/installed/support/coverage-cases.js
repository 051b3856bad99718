// Each file's `run` is called with 0 and with 1. A line that holds code which never runs says `// missed`.
const OWN = `function own(input, body) {
  if (input) return body(input);
  return 0;
}`;

const RESULT = `const result = {
  applyFrom: (input, rest) => (input ? rest(input) : 0),
  return: (value) => value,
};`;

module.exports = {
  // Steps
  plain: `export const run = (n) => n
    |> % + 1
    |> String(%);`,
  skipped: `export const run = () => null
    |@maybe> %.a // missed
    |@maybe> %.b; // missed`,
  second: `export const run = () => ({})
    |@maybe> %.a
    |@maybe> %.b; // missed`,
  secondStatement: `export function run(n) {
    n |@maybe> % + 1;
    for (const m of [])
      m |@maybe> % + 2; // missed
  }`,
  secondFunction: `export const run = (n) => n |@maybe> % + 1;
    export const other = (n) => n |@maybe> % + 2; // missed`,
  named: `export const run = (n) => [[n, 1]] |@maybe: [[a, b]]> a + b + %.length;`,
  plainAfterMaybe: `export const run = () => null
    |@maybe> %.a // missed
    |> String(%);`,
  maybeAwait: `export const run = async (n) => (n || null) |@maybe> await %;`,
  maybeAwaitAlways: `export const run = async (n) => n |@maybe> await %;`,
  maybeAwaitNever: `export const run = async () => null
    |@maybe> await %; // missed`,
  eachAwait: `export const run = async (n) => [n] |@each> [await %];`,
  eachAwaitNever: `export const run = async () => []
    |@each> [await %]; // missed`,
  lazy: `export const run = (n) => [n]
    |@each> [%] // missed
    |@each> [%]; // missed`,

  // Adverbs of the same file
  ownAwaits: `${OWN}
    export const run = async (n) => n |@own> await %;`,
  ownBoth: `${OWN}
    export const run = async (n) => (n ? n |@own> await % : 1 |@own> % + 1, n |@own> %);`,
  ownSplit: `${OWN}
    export const run = async (n) => (n ? n |@own> await % : own(n, String));`,
  ownArrow: `const own = (input, body) =>
      input ? body(input) : 0;
    export const run = async (n) => n |@own> await %;`,
  ownMethod: `const adverbs = { own(input, body) { return body(input); } };
    export const run = async (n) => n |@adverbs.own> await %;`,
  ownMissed: `function own(input, body) {
      return input ? body(input)
        : 0; // missed
    }
    export const run = async () => 1 |@own> await %;`,

  // Hints
  hintBeforeStep: `export const run = () => null
    /* istanbul ignore next */
    |@maybe> %.a
    |@maybe> %.b;`,
  hintBeforeBody: `export const run = () => null |@maybe>
    /* istanbul ignore next */ f(% ? 1 : 2);`,
  hintBeforeAll: `export const run = () => /* istanbul ignore next */ null
    |@maybe> %.a;`,
  hintBeforeStatement: `export function run() {
    /* istanbul ignore next */
    null |@maybe> %.a;
    null |@maybe> %.b; // missed
  }`,
  hintBeforePlain: `export const run = () => (1) /* istanbul ignore next */ |> String(% ? 1 : 2);`,
  hintBeforeAwait: `export const run = async () => null |@maybe> /* istanbul ignore next */ f(await % ? 1 : 2);`,
  hintInChain: `export const run = () => [...([1]
    |@each> % ? [] : [] // missed
    // istanbul ignore next
    |@each> [%])];`,
  hintInOwn: `function own(input, body) {
      /* istanbul ignore next */
      if (!body) throw 1;
      return body(input);
    }
    export const run = async (n) => n |@own> await %;`,
  hintInBlock: `export const run = (n) => in @maybe {
    const a =* null;
    /* istanbul ignore next */
    const b =* a;
    /* istanbul ignore next */
    return b;
  };`,
  hintInOwnBlock: `${RESULT}
    export const run = (n) => in @result {
      const a =* n;
      /* istanbul ignore if */
      if (a > 5) return 5;
      return a;
    };`,

  // Chains that become loops
  loop: `export function run(n) {
    for (const m of [n]
      |@each> % ? [%] : []
      |@each> [% * 2])
      String(m);
  }`,
  loopMissed: `export function run() {
    for (const m of [1]
      |@each> % > 1 ? [%] : [] // missed
      |@each> [% * 2]) // missed
      m.never(); // missed
  }`,
  loopBreak: `export function run(n) {
    for (const m of [[n, 2]] |@each> % |@each> [%, %]) {
      if (m) break;
    }
  }`,
  spread: `export const run = (n) => [...([n]
    |@each> % ? [%] : []
    |@each> [%, %])];`,
  spreadMissed: `export const run = () => [...([[]]
    |@each> %
    |@each> [%, %])]; // missed`,
  consumers: `import { first, list, map, sum } from "pipe-adverbs/runtime";
    export function run(n) {
      [n] |@list> [%] |@each> [%, 1];
      [[n]] |@sum> % |@sum> % ? % : 2;
      [n] |@first> [%] |@each> [%];
      [n] |@map> % + 1;
    }`,
  consumersMissed: `import { list, map } from "pipe-adverbs/runtime";
    export function run() {
      [[]] |@list> %
        |@each> [%, 1]; // missed
      []
        |@map> % + 1; // missed
    }`,
  pausing: `import { find, list, map, sum } from "pipe-adverbs/runtime";
    export async function run(n) {
      const all = [String(n), [n] |@map> await %];
      [n] |@list> [%] |@each> [await %, 1];
      [n] |@find> await %;
      all.push([n] |@sum> await %);
      all.push([n] |@find> await %);
    }`,
  pausingMissed: `import { map } from "pipe-adverbs/runtime";
    export async function run() {
      const all = []
        |@map> await %; // missed
      all.push([]
        |@map> await %); // missed
    }`,
  stream: `export async function run(n) {
    for await (const m of [n]
      |@asyncEach> [%]
      |@asyncEach> [await %]) String(m);
  }`,
  streamMissed: `export async function run() {
    for await (const m of []
      |@asyncEach> [%] // missed
      |@asyncEach> [%]); // missed
  }`,

  // Context blocks
  maybeBlock: `export const run = (n) => in @maybe {
    const a =* n;
    const [b] =* [a] and c =* 2;
    do* b;
    return* c;
  };`,
  maybeBlockMissed: `export const run = () => in @maybe {
    const a =* null;
    const b =* a; // missed
    return b; // missed
  };`,
  promiseBlock: `export @Promise function run(n) {
    const a =* n and b =* 2;
    const c = {};
    c.d = await a;
    if (a) return b;
    return* c;
  }`,
  promiseBlockMissed: `export const run = () => in @Promise {
    const a =* Promise.reject();
    const b =* a; // missed
    const c =* a and d =* b; // missed
    do* c; // missed
  }.catch(String);`,
  iteratorBlock: `export const run = (n) => [...in @Iterator {
    for (const a of [n] and b of [1]) {
      if (a) yield b;
    }
    let i = 0;
    while (i < 1) yield i++;
    try {
      yield* [n];
    } finally {
      i = 0;
    }
  }];`,
  iteratorBlockMissed: `export const run = () => [...in @Iterator {
    yield 1;
    const a =* [];
    yield a; // missed
    yield* [a]; // missed
  }];`,
  ownBlock: `${RESULT}
    export const run = (n) => in @result {
      const a =* n + 1;
      if (a > 1) return 2;
      const { length } =* "text";
      do* n;
      return length; // missed
    } + in @result { do* n; return 1; };`,
  ownBlockBranches: `${RESULT}
    export const run = (n) => in @result {
      if (n) {
        const a =* n;
        return a;
      } else return 0;
    } + in @result { do* n; return 1; };`,
  blockFunctionMissed: `export const run = () => 1;
    export @maybe function other(n) {
      const a =* n; // missed
    }`,
};
