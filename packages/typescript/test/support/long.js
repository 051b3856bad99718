// Pipelines and blocks of any length, in the shapes that cost TypeScript the most.
const times = (count, write) => Array.from({ length: count }, (_, i) => write(i)).join("");

const DECLARATIONS = `
import { list } from "pipe-adverbs/runtime";
interface Link { next?: Link; all: Link[]; key: number; get(): Link | undefined }
const link: Link = { all: [], key: -1, get: () => link };
link.all.push((link.next = link));
const same = <Value,>(value: Value) => value;
const apply = <Topic, Result>(input: Topic, body: (topic: Topic) => Result) => body(input);
const own = {
  applyFrom: <A, B>(items: A[], rest: (item: A) => B[]) => items.flatMap(rest),
  combine: <A, B>(first: A[], second: B[]) => [...first, ...second],
  return: <A,>(value: A) => [value],
  yield: <A,>(value: A) => [value],
};
`;

/** Each gives a statement with `n` steps or operations, and is listed with the most that an editor checks. */
const SHAPES = {
  "plain steps": [160, (n) => `link${times(n, () => " |> same(%)")}`],
  "plain steps with two calls": [160, (n) => `link${times(n, () => " |> same(same(%))")}`],
  "plain steps with two topics": [80, (n) => `link${times(n, () => " |> [%, %][0]")}`],
  "maybe steps that read": [160, (n) => `link${times(n, () => " |@maybe> %.next")}`],
  "maybe steps that call": [80, (n) => `link${times(n, () => " |@maybe> %.get()")}`],
  "named maybe steps": [80, (n) => `link${times(n, (i) => ` |@maybe: a${i}> a${i}.next`)}`],
  "custom steps": [160, (n) => `link${times(n, () => " |@apply> %.all[0]")}`],
  "named custom steps": [95, (n) => `link${times(n, (i) => ` |@apply: a${i}> a${i}.all[0]`)}`],
  "each steps": [160, (n) => `[...(link.all${times(n, () => " |@each> %.all")})]`],
  "named list steps": [95, (n) => `link.all${times(n, (i) => ` |@list: a${i}> a${i}.all`)}`],
  "steps that yield": [
    50,
    (n) =>
      `function* (): Generator<Link, unknown, Link> { return link${times(n, () => " |@apply> (yield %)")}; }`,
  ],
  "steps that yield in an async generator": [
    50,
    (n) =>
      `async function* (): AsyncGenerator<Link, unknown> { return link${times(n, () => " |@apply> (yield %, %)")}; }`,
  ],
  "guards of a block": [
    80,
    (n) => `in @own { ${times(n - 1, (i) => `if (link.key === ${i}) return ${i};\n`)} return -1; }`,
  ],
  "inputs of a block": [
    160,
    (n) => `in @own { ${times(n - 1, (i) => `const a${i} =* [${i}];\n`)} return a0; }`,
  ],
  "yields of a block": [120, (n) => `in @own { ${times(n, (i) => `yield ${i};\n`)} }`],
};

/** A module whose last line has the one type error, which shows that it was checked. */
const moduleWith = (expression) => `${DECLARATIONS}\nexport const result = ${expression};\nlink.missing;\n`;

module.exports = { SHAPES, moduleWith, times };
