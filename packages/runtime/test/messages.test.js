const { run } = require("../../../test/support/compile");

const PRELUDE = `import { concurrently, filter, find, first, list, map, sum } from "@pipe-adverbs/runtime";
async function* stream() {}
const promise = Promise.resolve([]);`;

const MISTAKES = [
  ["[...(promise |@each> [%])]", /input of \|@each> .* a promise\. Write `await`.*\|@awaiting>/],
  ["[...(stream() |@each> [%])]", /input of \|@each> .* an async iterable\. Use \|@asyncEach>/],
  ["[...(undefined |@each> [%])]", /input of \|@each> .* undefined\. .*\|@maybe>/],
  ["[...({ a: 1 } |@each> [%])]", /input of \|@each> .* a plain object\. .*Object\.entries/],
  ["[...(stream |@each> [%])]", /input of \|@each> .* a function\. Call it/],
  ["[...({ 0: 1, length: 1 } |@each> [%])]", /array-like object\. .*Array\.from/],
  ["[...({ next() {} } |@each> [%])]", /an iterator without .*Iterator\.from/],
  ["[...(3 |@each> [%])]", /input of \|@each> .* a number\. .*\[value\]/],
  ["[...([1] |@each:> promise)]", /body of \|@each> .* a promise\. Write `await`.*\|@asyncEach>/],
  ["[...([1] |@each:> stream())]", /body of \|@each> .* an async iterable\. Use \|@asyncEach>/],
  ["[...([1] |@each> { n: % })]", /body of \|@each> .* a plain object\. .*\[value\].*Object\.entries/],
  ["[...([1] |@each> % > 0)]", /body of \|@each> .* a boolean\. To filter/],
  ["[...([1] |@each> % + 1)]", /body of \|@each> .* a number\. .*\[value\], or use \|@map>/],
  ["[...([{}] |@each> %.tags |@each> [%])]", /input of \|@each> .* undefined/],
  ["[...([1] |@each> await %)]", /body of \|@each> .* a number/],
  ["await collect(promise |@asyncEach> [%])", /input of \|@asyncEach> .* a promise\. Write `await`/],
  ["for await (const n of [1] |@asyncEach> await %);", /body of \|@asyncEach> .* a number/],
  [
    "[{ n: 1 }] |@map> %.n |@sum> %",
    /input of \|@sum> .* a number\. .*\|@map>.* inside .* body.* parentheses around what comes before/,
  ],
  [
    "[{ n: 1 }] |@filter> %.n > 0 |@find> %",
    /input of \|@find> .* a boolean\. .* parentheses around what comes before/,
  ],
  [
    "[{ n: 1 }] |@map> % |@filter> %.n",
    /input of \|@filter> .* a plain object\. .* parentheses around what comes before/,
  ],
  ["null |@map> %", /input of \|@map> .* null/],
  ["['a'] |@list> %", /body of \|@list> .* a string\. Write \[text\]/],
  ["[1] |@first> %", /body of \|@first> .* a number/],
  ["['1'] |@sum> %", /body of \|@sum> .* a string\. .*Number\(value\)/],
  ["[1n] |@sum> %", /body of \|@sum> .* a bigint/],
  ["[promise] |@sum> %", /body of \|@sum> .* a promise\. Write `await`/],
  ["[[1]] |@sum> %", /body of \|@sum> .* an array\. .*\|@sum> %/],
  ["await (promise |@concurrently(1)> %)", /input of \|@concurrently> .* a promise/],
  ["[1] |@concurrently> %", /limit of concurrently .* an array\. .*\|@concurrently\(8\)>/],
  ["[1] |@Adverb.mabye> %", /`Adverb\.mabye` must be a function or null, but it is undefined\. Check/],
];

describe.each([true, false])("with optimize: %s", (optimize) => {
  test.each(MISTAKES)("%s", async (source, message) => {
    await expect(run(`${PRELUDE}\n${source}`, { options: { optimize } })).rejects.toThrow(message);
  });
});
