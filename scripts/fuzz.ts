// `npm run fuzz -- [COUNT] [SEED]` damages valid pipelines and blocks. Each must compile and run, or be refused
// with a located syntax error.
import { transformSync } from "@babel/core";
import fc from "fast-check";
import { Script, compileFunction } from "node:vm";

const PIPELINES = [
  "a |> f(%) |> [%, %]",
  "a |@maybe> %.b |@each: n> [n, %] |> [...%]",
  "a |@maybe> % ? f(%) : null |@Adverb.maybe:> 1",
  "a |@lib.make(1)> % % 2 |@(null ?? twice): { b = a, ...rest }> b",
  "[a] |@each: [n = f(a |> %)]> [n] |@null> `${%}`",
  "(a |@twice> % + 1) |@this.m> (() => %) |> %()",
  "a |> f(% |@twice> % * 2, %) |> ({ b: %, [%]: typeof % })",
  "a |@twice> await % |@maybe> (yield %) |> new Set([%])",
  "[a] |@each: n> await [n] |@asyncEach> [await %] |@awaiting:> arguments",
  "a |@lib.make(await a): n> (yield* [n, %]) |> %?.b",
  "a |> (a = %) |> class { b = %; [%]() {} } |> /* c */ /x/.test(%)",
  "a |> %.b(...[%]) |> delete %.b |> (%, function () { return %; })",
];

const BLOCKS = [
  "in @maybe { const n =* a and { b } =* f(a); if (n) return* b; do* n |> f(%); return n; }",
  "in @Promise { try { const n = await a; a.b = await n; } catch (n) { return await n; } finally { f(a); } }",
  "in @Iterator { for (const n of [1] and m of [2]) { yield n; yield* [m]; } while (!a) yield; }.next()",
  "a |@twice> in @(await any) { if (a) { const n =* %; } else return; const m =* this; return* arguments; }",
  "(@any function (n) { let m =* n; switch (m) { default: f(m); } return in @maybe { return m; }; })(a)",
  "in @AsyncIterator { await a; { yield a; } function g() { return a; } do* [g]; }",
];

const PLACES = [
  "return $;",
  "const x = $, y = x;",
  "for (const x of [1, 2]) f($);",
  "for (let x = $; false; );",
  "((x = $) => x)();",
  "new (class { x = $; static { $; } })();",
  "if ($) $; else ({ x: a = $ } = {});",
];

const FRAGMENTS = [
  ..."|> |@ | @ > : % %% ( ) [ ] { } , ; . ?. ? = => ... ` ${ ' / /* // # < ! ++ * \\ \n".split(" "),
  ..."a n await yield async function class new this super null in typeof delete eval let".split(" "),
  ..."maybe each Adverb twice arguments new.target |@maybe> |@twice:> |@each:n>".split(" "),
  ..."=* do* return* and of const var return if else for try break @any Promise {} any".split(" "),
];

const edit = fc.record({
  kind: fc.constantFrom("insert", "replace", "delete", "repeat", "swap", "truncate"),
  at: fc.nat(),
  fragment: fc.constantFrom(...FRAGMENTS),
});
type Edit = typeof edit extends fc.Arbitrary<infer Value> ? Value : never;

function applyEdit(text: string, { kind, at, fragment }: Edit): string {
  if (kind === "truncate") return text.slice(0, at % (text.length + 1));
  const pieces = text.match(/\w+\s*|\S\s*/g) ?? [""];
  const index = at % pieces.length;
  const [here, next = ""] = pieces.slice(index);
  const replacement = {
    insert: `${fragment} ${here}${next}`,
    replace: fragment + next,
    delete: next,
    repeat: here + here + next,
    swap: next + here,
  }[kind];
  return [...pieces.slice(0, index), replacement, ...pieces.slice(index + 2)].join("");
}

const inputs = fc
  .tuple(
    fc.constantFrom(...PIPELINES, ...BLOCKS),
    fc.array(edit, { minLength: 1, maxLength: 3 }),
    fc.constantFrom(...PLACES),
  )
  .map(([pipeline, edits, place]) => {
    const statement = place.replaceAll("$", () => edits.reduce(applyEdit, pipeline));
    return `function twice(x, body) { body(x); return body(x); }
let a = { b: () => 1 }, f = (x) => x, lib = { make: () => (x, body) => body(x) };
const any = { applyFrom: twice, all: Array.of, return: f, returnFrom: f, zero: f, combine: f };
exports.main = async function* () { ${statement} };`;
  });

/** Only `vm` can interrupt a hang. */
const callTask = new Script("globalThis.fuzzTask()");
function withTimeLimit<Result>(fuzzTask: () => Result): Result {
  Object.assign(globalThis, { fuzzTask });
  return callTask.runInThisContext({ timeout: 30_000 });
}

async function check(source: string, optimize: boolean): Promise<"ran" | "refused"> {
  const plugins = [["@pipe-adverbs/transform", { optimize }]];
  const options = { configFile: false, babelrc: false, browserslistConfigFile: false, plugins };
  let code: string;
  try {
    code = withTimeLimit(() =>
      transformSync(source, { ...options, sourceType: "script", highlightCode: false }),
    )!.code!;
  } catch (error) {
    if (error instanceof SyntaxError && /^> +\d+ \|/m.test(error.message)) return "refused";
    throw error;
  }

  const exports = {} as { main(): AsyncGenerator };
  try {
    compileFunction(code, ["exports", "require"])(exports, require);
  } catch (error) {
    // Babel never checks the inside of a regular expression.
    if (/Invalid regular expression/.test(String(error))) return "refused";
    if ((error as Error).name === "SyntaxError") throw error;
  }
  try {
    for await (const value of exports.main.call({ m: null })) void value;
  } catch (error) {
    // Damaged code may throw, but never over a name that the compiler made up.
    if (
      error instanceof ReferenceError &&
      /\b(_\w+|(context|value|after|topic)\d*|runBlock|\w+Context) is not defined/.test(error.message)
    )
      throw error;
  }
  return "ran";
}

async function main(): Promise<void> {
  const [numRuns = 2000, seed = 1] = process.argv.slice(2).map(Number);
  const tally = { ran: 0, refused: 0, failed: 0 };
  // Damaged code leaves rejected promises behind.
  process.on("unhandledRejection", () => {});
  for (const [source, optimize] of fc.sample(fc.tuple(inputs, fc.boolean()), {
    numRuns,
    seed,
    unbiased: true,
  })) {
    try {
      tally[await check(source, optimize)]++;
    } catch (error) {
      tally.failed++;
      console.log(`optimize: ${optimize}\n${source}\n${error}\n`);
    }
  }
  console.log(`${tally.ran} ran, ${tally.refused} refused, ${tally.failed} failed`);
  process.exitCode = tally.failed > 0 ? 1 : 0;
}

process.exitCode = 1;
void main();
