// Cases for the function-like modifiers and `defineModifier`, in the forms of blocks.js.

// These are not globals, because the editor's tests need a program that does not hold the module of contexts.
const DECLARATIONS = `
import type * as contexts from "pipe-adverbs/contexts";
export type Res<Value, Error> = contexts.Result<Value, Error>;
export declare function count(): Res<number, "a">;
export declare function label(): Res<string, "b">;
export declare const passedResult: contexts.ResultContext, passedAsyncResult: contexts.AsyncResultContext;
export declare const passedMaybe: contexts.MaybeContext, passedAsyncMaybe: contexts.AsyncMaybeContext;
interface Job<Value, Error> { run(): [Value, Error] }
export declare function job<Value, const Error = never>(value: Value, error?: Error): Job<Value, Error>;
interface JobTypes extends contexts.ContextTypes {
  accepts: Job<unknown, unknown>;
  value: this["input"] extends Job<infer Value, unknown> ? Value : never;
  block: Job<this["returned"], JobError<this["input"]>>;
}
type JobError<Input> = Input extends Job<unknown, infer Error> ? Error : never;
export declare const jobs: contexts.Modifier<JobTypes>;
`;

/** Makes a module of a case, with the imports that it needs on its first line. */
function asModule(code) {
  const names = ["Result", "AsyncResult", "asyncMaybe", "defineModifier"];
  const used = code.includes("import ") ? [] : names.filter((name) => new RegExp(`\\b${name}\\b`).test(code));
  return `import { ${used.join(", ")} } from "pipe-adverbs/contexts"; ${code}${DECLARATIONS}`;
}

const inferredTypes = [
  [
    "the errors of a Result block",
    "in @Result { const a =* count() and b =* label(); if (a) return* Result.error('c'); return b.length; }",
    "Res<number, 'a' | 'b' | 'c'>",
  ],
  ["a Result block with no input", "in @Result { return n; }", "Res<number, never>"],
  ["a Result block that reaches its end", "in @Result { do* count(); }", "Res<undefined, 'a'>"],
  ["a Result block that only throws", "in @Result { throw n; }", "Res<never, never>"],
  [
    "a Result block that may reach its end",
    "in @Result { if (n) return* label(); if (!n) return; }",
    "Res<string | undefined, 'b'>",
  ],
  [
    "a Result block whose end cannot be reached",
    "in @Result { switch (shape.kind) { case 'circle': return shape.radius; case 'square': return* count(); } }",
    "Res<number, 'a'>",
  ],
  ["an endless Result block", "in @Result { while (true) do* count(); }", "Res<never, 'a'>"],
  [
    "a Result block that ends in a call that never returns",
    "in @Result { if (n) return n; fail(n); }",
    "Res<number, never>",
  ],
  [
    "inputs that are unions, or have one side",
    "in @Result { const a =* n ? count() : label() and b =* Result.ok(user); do* { ok: false, error: n }; return [a, b] as const; }",
    "Res<readonly [string | number, User | null], 'a' | 'b' | number>",
  ],
  [
    "an untyped input of a Result block",
    "in @Result { const a =* JSON.parse(''); return a; }",
    "Res<any, any>",
  ],
  [
    "a result as the value of a Result block",
    "in @Result { const a =* in @Result { do* label(); return count(); }; return a; }",
    "Res<Res<number, 'a'>, 'b'>",
  ],
  [
    "narrowing in and into a Result block",
    "const o = { user, r: label() }; const result = o.user && in @Result { do* o.r; return o.r.value + o.user.name; };",
    "Res<string, 'b'> | null",
  ],
  [
    "every statement in a Result block",
    `in @Result {
      rows: for (let i =* count() and j =* count(); i < j; i++) {
        switch (i) { case 0: continue rows; case 1: const a =* label(); return a.length; default: break rows; }
      }
      for (const key in ages) if (key) var text =* label(); else do* Result.error('c');
      do { try { return text!.length; } finally { do* Result.error('d'); } } while (n);
    }`,
    "Res<number, 'a' | 'b' | 'c' | 'd'>",
  ],
  [
    "an expected type in a Result block",
    "const result: Res<[Shape, (x: number) => string], 'a' | { code: 1 }> = in @Result { const side =* count(); if (side) return* { ok: false, error: { code: 1 } }; return [{ kind: 'square', side }, (x) => x.toFixed()]; };",
    "Res<[Shape, (x: number) => string], 'a' | { code: 1 }>",
  ],
  [
    "an annotated name that feeds its own input",
    "in @Result { let u = user; while (u) { const boss: User | null =* Result.ok(u.boss ?? null); u = boss; } return n; }",
    "Res<number, never>",
  ],
  [
    "a Result function",
    "@Result function f(x: number) { const a =* count(); return* x ? Result.ok(a) : Result.error('c'); } const result = f(n);",
    "Res<number, 'a' | 'c'>",
  ],
  [
    "a generic Result function",
    "@Result function f<T, E>(inputs: Result<T, E>[]) { const all: T[] = []; for (const input of inputs) { const x =* input; all.push(x); } return all; } const result = f([label()]);",
    "Res<string[], 'b'>",
  ],
  [
    "an input whose type is a parameter",
    "@Result function f<R extends Result<string, unknown>>(input: R) { const x =* input; return x.length; } const result = f(label());",
    "Res<number, 'b'>",
  ],
  [
    "a recursive Result function",
    "@Result function f(x: number): Result<Shape, 'a'> { if (x) return* f(x - 1); const side =* count(); return { kind: 'square', side }; } const result = f(n);",
    "Res<Shape, 'a'>",
  ],
  [
    "a Result function that gives nothing",
    "@Result function f(): Result<void, 'c'> { if (n) return* Result.error('c'); } const result = f();",
    "Res<void, 'c'>",
  ],
  [
    "a renamed Result",
    'import { Result as attempt } from "pipe-adverbs/contexts"; const result = in @attempt { const attempt =* count(); for (;;) return attempt; };',
    "Res<number, 'a'>",
  ],
  [
    "the errors of an AsyncResult block",
    "in @AsyncResult { const a =* later(count()) and b =* label(); if (a) return* later(Result.error('c')); return later(b); }",
    "Promise<Res<string, 'a' | 'b' | 'c'>>",
  ],
  [
    "an AsyncResult block that reaches its end",
    "in @AsyncResult { do* later(count()); }",
    "Promise<Res<undefined, 'a'>>",
  ],
  [
    "a promise inside a result",
    "in @AsyncResult { return* Result.ok(later(n)); }",
    "Promise<Res<Promise<number>, never>>",
  ],
  [
    "await anywhere in an AsyncResult function",
    "@AsyncResult function f() { for await (const x of stream) { const a =* await later(count()); if (x) return [a + (await later(x))] |@box> await later(%) |> (%[0] + %[1]); } throw n; } const result = f();",
    "Promise<Res<[number], 'a'>>",
  ],
  [
    "a generic and recursive AsyncResult function",
    "@AsyncResult function f<T, E>(get: () => AsyncResult<T, E>): AsyncResult<T, E> { const x =* get(); if (n) return* f(get); return x; } const result = f(async () => count());",
    "Promise<Res<number, 'a'>>",
  ],
  [
    "an AsyncResult function with another return type",
    "@AsyncResult function f(): PromiseLike<Result<Shape, 'a'>> { const side =* count(); return { kind: 'square', side }; } const result = f();",
    "PromiseLike<Res<Shape, 'a'>>",
  ],
  [
    "an expected type in an AsyncResult block",
    "const result: AsyncResult<Shape, 'a'> = in @AsyncResult { const side =* later(count()); return { kind: 'square', side }; };",
    "Promise<Res<Shape, 'a'>>",
  ],
  [
    "an asyncMaybe block",
    "in @asyncMaybe { const u =* later(user) and x =* (await later(list)).at(0); return* later(u.name.repeat(x)); }",
    "Promise<string | null | undefined>",
  ],
  [
    "narrowing in an asyncMaybe function",
    "@asyncMaybe function f(u: User | null, p: Promise<number | undefined>) { do* u; const x =* p; return u.name.repeat(x); } const result = f(user, later(n));",
    "Promise<string | null | undefined>",
  ],
  [
    "every statement in a maybe block",
    "in @maybe { all: for (var i =* list.at(0); ; i++) { switch (i) { case 0: break all; default: do* user; return user.tags; } } return list; }",
    "number[] | string[] | null | undefined",
  ],
  [
    "an expected object in a Promise block",
    "const result: Promise<Shape> = in @Promise { const side =* later(n); return { kind: 'square', side }; };",
    "Promise<Shape>",
  ],
  [
    "await anywhere in a Promise block",
    "in @Promise { for await (const x of stream) if (x > (await later(n))) break; return user |@maybe> await later(%.name); }",
    "Promise<string | null>",
  ],

  [
    "Result.ok",
    "[Result.ok(user?.name).value, Result.ok().value, list.map(Result.ok)[0].value] as const",
    "readonly [string | undefined, undefined, number]",
  ],
  ["Result.error", "Result.error('x').error", "'x'"],
  ["Result.try", "Result.try(() => n)", "Res<number, unknown>"],
  ["Result.try with any", "Result.try(() => JSON.parse(''))", "Res<any, unknown>"],
  ["Result.try with never", "Result.try(() => fail(n))", "Res<never, unknown>"],
  ["Result.try with a promise", "Result.try(async () => n)", "Promise<Res<number, unknown>>"],
  [
    "Result.try with perhaps a promise",
    "Result.try(() => (n ? n : later('')))",
    "Res<number, unknown> | Promise<Res<string, unknown>>",
  ],
  [
    "Result.try with type parameters",
    "const f = <T,>(g: () => T, h: () => Promise<T>): [Res<T, unknown>, Promise<Res<T, unknown>>] => [Result.try(g), Result.try(h)]; const result = f(() => n, async () => n)[0];",
    "Res<number, unknown>",
  ],

  [
    "Result as an object",
    "in @passedResult { for (const x of list) { const a =* count() and b =* label(); if (a > x) return b; } while (n) do* passedResult.error('c'); }",
    "Res<string | undefined, 'a' | 'b' | 'c'>",
  ],
  [
    "AsyncResult as an object",
    "in @passedAsyncResult { try { const a =* later(count()); const b = await later(a); return later(b); } catch { return* label(); } }",
    "Promise<Res<string | number, 'a' | 'b'>>",
  ],
  [
    "asyncMaybe as an object",
    "in @passedAsyncMaybe { const u =* later(user) and x =* n; return later(u.name.repeat(x)); }",
    "Promise<string | null>",
  ],
  [
    "a value that may be undefined, with maybe as an object",
    "in @passedMaybe { return user?.name; }",
    "string | undefined",
  ],

  [
    "unlike errors under defineModifier",
    "in @jobs { if (n) { const a =* job(n, 'a'); return a; } else { const b =* job('', 'b') and c =* job(n); return b.repeat(c); } }",
    "Job<string | number, 'a' | 'b'>",
  ],
  [
    "a constant under defineModifier",
    "in @jobs { do* job(n); return [n] as const; }",
    "Job<readonly [number], never>",
  ],
  [
    "loops under defineModifier",
    "in @jobs { for (const x of list) { if (x) return* job(x, 'a'); } while (n) do* job(n, 'b'); }",
    "Job<number | undefined, 'a' | 'b'>",
  ],
  [
    "an expected type under defineModifier",
    "@jobs function f(): Job<Shape, 'a'> { for (const radius of list) if (radius) return { kind: 'circle', radius }; const side =* job(n, 'a'); if (side) return* f(); return { kind: 'square', side }; } const result = f();",
    "Job<Shape, 'a'>",
  ],
  [
    "type parameters under defineModifier",
    "@jobs function f<T, E>(input: Job<T, E>): Job<[T], E> { const x =* input; return [x]; } const result = f(job(n, 'a'));",
    "Job<[number], 'a'>",
  ],
  [
    "defineModifier without its types",
    "const m = defineModifier({ applyFrom: (input, rest) => input.flatMap(rest), return: Array.of }); const result = in @m { const a =* list; return a.any; };",
    "any",
  ],
].map(([name, code, type]) => [
  name,
  asModule(code.includes("const result") ? code : `const result = ${code};`),
  type,
]);

const mistakes = [
  ["an input that is no result", "in @Result { const a =* ‸n; return a.size; };", 2345],
  ["a response as a result", "in @AsyncResult { do* ‸later({ ok: n > 1, status: n }); };", 2345],
  [
    "a promise under Result",
    "in @Result { const a =* count() and b =* ‸later(count()); return a + b; };",
    2345,
  ],
  ["return* of what is no result", "in @Result { return* ‸user; };", 2345],
  ["await under maybe", "in @maybe { const a = ‸await n; return a; };", 2339],
  ["a missing property of a success", "in @Result { const a =* count(); return a.‸size; };", 2339],
  [
    "an error that a Result function does not declare",
    "export @Result function f(): Result<number, 'a'> { do* count(); do* ‸label(); return n; }",
    2322,
  ],
  [
    "an error that an AsyncResult function does not declare",
    "export @AsyncResult function f(): AsyncResult<string, 'a'> { ‸return* later(label()); }",
    2322,
  ],
  [
    "a wrong return in a Result function",
    "export @Result function f(): Result<string, never> { ‸return n; }",
    2322,
  ],
  [
    "an end that a Result function does not declare",
    "export @Result function f(): ‸Result<number, never> { if (n) return n; }",
    2322,
  ],
  [
    "a Result block of the wrong type",
    "export const ‸a: Res<number, 'a'> = in @Result { do* label(); return n; };",
    2322,
  ],
  ["a missing value of Result.ok", "export const a: Res<number, never> = Result.‸ok();", 2555],
  ["an input that defineModifier does not accept", "in @jobs { do* ‸n; };", 2345],
  [
    "an error that a function under defineModifier does not declare",
    "export @jobs function f(): ‸Job<number, 'a'> { do* job(n, 'b'); return n; }",
    2322,
  ],
].map(([name, code, error]) => [name, asModule(code), error]);

module.exports = { inferredTypes, mistakes };
