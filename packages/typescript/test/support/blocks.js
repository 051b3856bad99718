// Cases for context blocks, in the forms of inferred-types.js and mistakes.js.
const results = require("./results");

const GLOBALS = `
type Either<T, E = string> = { ok: true; value: T } | { ok: false; error: E };
type ValueOf<R> = R extends { ok: true; value: infer T } ? T : never;
declare function parse(text: string): Either<number>;
declare const either: {
  applyFrom<T, U>(input: Either<T>, rest: (value: T) => Either<U>): Either<U>;
  all<Inputs extends Either<unknown>[]>(...inputs: Inputs): Either<{ [K in keyof Inputs]: ValueOf<Inputs[K]> }>;
  return<T>(value: T): Either<T>;
  returnFrom<T>(input: Either<T>): Either<T>;
};
declare const lazy: {
  run<T>(body: () => T[]): Set<T>;
  delay<T>(body: () => T[]): () => T[];
  zero(): never[];
  yield<T>(item: T): T[];
  yieldFrom<T>(items: T[]): T[];
  await<T, U>(input: Promise<T>, rest: (value: T) => U[]): U[];
  all<A, B>(a: A[], b: B[]): [A, B][];
  combine<A, B>(first: A[], rest: () => B[]): (A | B)[];
  for<T, U>(items: T[], body: (item: T) => U[]): U[];
  while<T>(test: () => unknown, body: () => T[]): T[];
  tryCatch<A, B>(body: () => A[], handler: (error: RangeError) => B[]): (A | B)[];
  tryFinally<T>(body: () => T[], cleanUp: () => void): T[];
};
`;

const inferredTypes = [
  [
    "a maybe block",
    "in @maybe { const u =* user; const b =* u.boss; return b.name; }",
    "string | null | undefined",
  ],
  [
    "a maybe block with and",
    "in @maybe { const u =* user and x =* list.at(0); return [u.name, x] as const; }",
    "readonly [string, number] | null | undefined",
  ],
  [
    "a maybe block with unlike returns",
    "in @maybe { const u =* user; if (u.boss) return n; return* u.name; }",
    "string | number | null",
  ],
  ["a maybe block that reaches its end", "in @maybe { do* n; }", "undefined"],
  [
    "a maybe block that may reach its end",
    "in @maybe { for (const x of list) { const y =* x; if (y) return y; } }",
    "number | undefined",
  ],
  [
    "a pattern and a type in a block",
    "in @maybe { let { name }: { name: unknown } =* user; name = [name]; return [name]; }",
    "unknown[] | null",
  ],
  [
    "narrowing across an operation",
    "in @maybe { const u =* user; if (!u.boss) return n; do* n; return u.boss.tags.length; }",
    "number | null",
  ],
  [
    "narrowing into a maybe block",
    "const o = { user }; const result = o.user && in @maybe { do* n; return o.user.name; };",
    "string | null",
  ],
  [
    "narrowing by do*",
    "in @maybe { if (n) do* user; else return n; return user.tags.length; }",
    "number | null",
  ],
  [
    "an expected type in a maybe block",
    "const result: Shape[] | null = in @maybe { const u =* user; return [{ kind: 'square', side: u.tags.length }]; };",
    "Shape[] | null",
  ],
  [
    "a Promise block",
    "in @Promise { const a =* later(n) and b =* String(n); const c = await later(a > 1); return* later([a, b, c] as const); }",
    "Promise<readonly [number, string, boolean]>",
  ],
  ["a Promise block that reaches its end", "in @Promise { do* later(n); }", "Promise<undefined>"],
  [
    "a variable that a Promise block assigns",
    "in @Promise { let x; try { x = await later(n); } catch { return ''; } return x.toFixed(); }",
    "Promise<string>",
  ],
  [
    "an expected type in a Promise block",
    "const result: Promise<'a'> = in @Promise { return 'a'; };",
    "Promise<'a'>",
  ],
  [
    "an Iterator block",
    "in @Iterator { const x =* list; if (x) yield x; else yield * user!.tags; }",
    "Generator<string | number, undefined, unknown>",
  ],
  [
    "an Iterator block with and",
    "in @Iterator { for (const x of list and [k] of ages) yield k.repeat(x); }",
    "Generator<string, undefined, unknown>",
  ],
  [
    "a union as the input of an Iterator block",
    "in @Iterator { const x =* lists; yield x; yield* lists; }",
    "Generator<string | number, undefined, unknown>",
  ],
  [
    "an endless Iterator block",
    "in @Iterator { while (true) yield n; }",
    "Generator<number, undefined, unknown>",
  ],
  [
    "an expected type in an Iterator block",
    "new Map(in @Iterator { const x =* list; yield [x, '']; })",
    "Map<number, string>",
  ],
  [
    "this in an Iterator block",
    "class A { x = n; f() { return in @Iterator { yield this.x; }; } } const result = new A().f();",
    "Generator<number, undefined, unknown>",
  ],
  [
    "an AsyncIterator block",
    "in @AsyncIterator { const a =* stream and b =* list; for (const c of stream) { const d = await later(c); yield later(a + b + d); } yield* stream; }",
    "AsyncGenerator<number, undefined, unknown>",
  ],
  [
    "a name that hides a built-in modifier",
    "const maybe = either; const result = in @maybe { return n; };",
    "Either<number>",
  ],

  [
    "a block under one's own modifier",
    "in @either { const a =* parse(''); const b =* parse(a.toFixed()); return [a, b]; }",
    "Either<number[]>",
  ],
  [
    "and under one's own modifier",
    "in @either { const a =* parse('') and { name } =* either.return(user!); return name.repeat(a); }",
    "Either<string>",
  ],
  [
    "an early exit under one's own modifier",
    "in @either { const u =* either.return(user); if (!u) return* parse(''); do* parse(u.name); return u.tags.length; }",
    "Either<number>",
  ],
  [
    "unlike returns under one's own modifier",
    "in @either { const a =* parse(''); if (a) return a; do* parse(''); if (n) return* either.return([a]); return ''; }",
    "Either<string | number | number[]>",
  ],
  [
    "unlike returns before any operation",
    "in @either { if (n) return n; return ''; }",
    "Either<string | number>",
  ],
  [
    "unlike contexts under one's own modifier",
    "in @either { do* parse(''); if (n) return* parse(''); return* either.return(''); }",
    "Either<string | number>",
  ],
  [
    "unlike yields under one's own modifier",
    "in @lazy { if (n) yield n; else yield ''; }",
    "Set<string | number>",
  ],
  [
    "an expected union under one's own modifier",
    "@either function f(): Either<Shape> { const side =* parse(''); if (side) return { kind: 'square', side }; return { kind: 'circle', radius: 0 }; } const result = f();",
    "Either<Shape>",
  ],
  [
    "an early exit whose branch hides a name",
    "const a = ''; const result = in @either { if (n) { const a =* parse(''); a.toFixed(); } else return n; return a.length; };",
    "Either<number>",
  ],
  [
    "an expected type under one's own modifier",
    "const result: Either<Shape> = in @either { const side =* parse(''); return { kind: 'square', side }; };",
    "Either<Shape>",
  ],
  [
    "run, delay and combine",
    "in @lazy { yield n; if (n) yield* ['']; { yield n > 1; } }",
    "Set<string | number | boolean>",
  ],
  [
    "loops under one's own modifier",
    "in @lazy { for (const _ of list) for (const x of list and t of user!.tags) yield t.repeat(x); }",
    "Set<string>",
  ],
  [
    "narrowing by while",
    "in @lazy { let u = user?.boss; while (u) { const { name, boss } = u; u = boss; yield name; } }",
    "Set<string>",
  ],
  [
    "try under one's own modifier",
    "in @lazy { try { yield n; } catch (error) { yield error.message; } finally { n.toFixed(); } }",
    "Set<string | number>",
  ],
  [
    "await under one's own modifier",
    "function f() { return in @lazy { await later(1); let a = await later(''); a = await later(a); yield a; }; } const result = f();",
    "Set<string>",
  ],
  [
    "an untyped modifier",
    "const m = JSON.parse(''); const result = [in @m { const a =* n and b =* n; try { await a; } catch (e) { yield e + b; } }].length;",
    "number",
  ],
  [
    "the parser modifier",
    'import { literal, parse, parser } from "pipe-adverbs/combinators"; const rule = in @parser { const a =* literal("a"); return a.length; return* literal("b"); }; const result = parse(rule, "");',
    'number | "b"',
  ],
  ["an await in a modifier", "in @(await later(either)) { return n; }", "Either<number>"],

  ["a topic in a block", "n + 1 |> in @either { const a =* parse(''); return [a, %]; }", "Either<number[]>"],
  [
    "pipes and blocks in a block",
    "in @maybe { const a =* user |@maybe> %.name; const b =* in @either { return a; }; return b; }",
    "Either<string> | null",
  ],
  [
    "a block after a line with no semicolon",
    "const result = n\nin @either { const a =* parse('')\nreturn a }\nin @maybe { do* n\nn |> String(%)\n}",
    "number",
  ],

  [
    "a context function",
    "@either function f<T>(x: T, text = '') { const a =* parse(text); return [x, a] as const; } const result = f('');",
    "Either<readonly [string, number]>",
  ],
  [
    "a maybe function",
    "export @maybe function f(u: User | null) { const { name } =* u; return name; } const result = f(user);",
    "string | null",
  ],
  [
    "a Promise function",
    "export default @Promise function f(): Promise<Shape> { const side = await n; return { kind: 'square', side }; } const result = f();",
    "Promise<Shape>",
  ],
  [
    "a Promise function with another return type",
    "const f = @Promise function (): PromiseLike<number> { return n; }; const result = f();",
    "PromiseLike<number>",
  ],
  [
    "a recursive AsyncIterator function",
    "@AsyncIterator function f(x: number): AsyncIterable<number> { yield x; yield* f(x + 1); } const result = f(n);",
    "AsyncIterable<number>",
  ],
];

const mistakes = [
  ["a missing property of a bound name", "in @maybe { const u =* user; return u.‸age; };", 2339],
  [
    "a missing property under one's own modifier",
    "in @either {\n  const a =* parse('');\n  return a.‸size;\n};",
    2339,
  ],
  ["an input of the wrong context", "in @either { const a =* ‸n; return a; };", 2345],
  [
    "an input of the wrong context after and",
    "in @either { const a =* parse('') and b =* ‸n; return [a, b]; };",
    2345,
  ],
  [
    "an input that counts on the one before and",
    "in @maybe { const a =* user and b =* ‸user.name; return [a, b]; };",
    18047,
  ],
  ["an input that is not iterable", "in @Iterator { const a =* ‸n; yield a; };", 2345],
  ["a wrong type on a bound name", "in @either { const ‸a: string =* parse(''); return a; };", 2322],
  ["a wrong type on a name under maybe", "in @maybe { const ‸a: string =* n; return a; };", 2322],
  ["an assignment to a bound constant", "in @either { const a =* parse(''); ‸a = 1; return a; };", 2588],
  ["an unused bound name", "in @either { const ‸a =* parse(''); return n; };", 6133],
  ["a modifier without applyFrom", "in @lazy { const a ‸=* list; yield a; };", 2339],
  ["a modifier without yield", "in @either { ‸yield n; };", 2339],
  ["a modifier without zero", "in @either { ‸if (n) return n; };", 2339],
  ["yield under maybe", "in @maybe { ‸yield n; };", 2339],
  ["await under Iterator", "in @Iterator { const a = ‸await n; yield a; };", 2339],
  ["return under Iterator", "in @Iterator { ‸return n; };", 2339],
  [
    "the adverb maybe as a modifier",
    'import { maybe } from "pipe-adverbs/runtime"; in @maybe { ‸return n; };',
    2339,
  ],
  ["a misspelt modifier", "in @‸eiter { return n; };", 2304],
  [
    "a block of the wrong type",
    "export const ‸a: string = in @maybe { const u =* user; return u.name; };",
    2322,
  ],
  ["a block as a wrong argument", "request(‸in @either { return n; });", 2345],
  ["a wrong return in a maybe function", "export @maybe function f(): string {\n  ‸return n;\n}", 2322],
  [
    "an input that a maybe function cannot give",
    "export @maybe function f(): string { const u =* ‸user; return u.name; }",
    2322,
  ],
  [
    "a wrong result of a context function",
    "export @either function f(): ‸Either<string> { return n; }",
    2322,
  ],
  [
    "an error beside an expected one in a block",
    "in @either {\n  // @ts-expect-error\n  const a =* n;\n  return [a, n.‸b];\n};",
    2339,
  ],
];

module.exports = {
  GLOBALS,
  inferredTypes: [...inferredTypes, ...results.inferredTypes],
  mistakes: [...mistakes, ...results.mistakes],
};
