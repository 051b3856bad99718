// Each case is a module whose `result` has exactly the given type. A lone expression is the result.
const STANDARD =
  'import { concurrently, filter, find, first, list as collect, map, sum } from "pipe-adverbs/runtime";';
const standard = (code) => `${STANDARD} void [concurrently, filter, find, first, collect, map, sum]; ${code}`;
const TWICE = "<T, R>(input: T, body: (topic: T) => R): [R, R]";

const within = (body) => `const f = (user: User | null) => { ${body} }; const result = f(null);`;

module.exports = [
  ["plain steps", "n |> [%] |> %.map(String) |> %[0].length + %.length", "number"],
  ["a literal input", '"GET" |> request(%)', "boolean"],
  ["a literal input in a test", "null |> % ?? 1", "1"],
  ["maybe twice", "user |@maybe> %.boss |@maybe> %.name", "string | null | undefined"],
  ["a name and the topic", "user |@maybe: { name }> name + %.tags.length", "string | null"],
  ["an unused name", "n |@maybe: unused> 1 + n", "number"],
  ["await under maybe", "user |@maybe> await later(%.name)", "string | null"],
  ["await under each", "[...(list |@each> [await later(%)])]", "number[]"],
  ["await under awaiting", "later(n) |@awaiting> [await later(%)]", "Promise<number[]>"],
  ["unlike items", "[...(list |@each> % > 1 ? [%] : % ? user?.tags : null)]", "(string | number)[]"],
  ["pairs through a spread", "new Map([...(list |@each> [[%, String(%)]])])", "Map<number, string>"],
  ["undeclared Adverb", "user |@Adverb.maybe> %.name", "string | null"],
  ["a generic adverb", "n |@box> String(%)", "[string]"],
  ["an adverb that may be null", "n |@(n ? box : null)> String(%)", "string | [string]"],
  [
    "a generic parameter that may be null",
    "const f = (adverb: typeof box | null) => n |@adverb> % + 1; const result = f(null);",
    "number | [number]",
  ],
  ["a method that declares its this", "n |@scaler.scale> [%]", "number[]"],
  [
    "maybe as a test",
    within("if (user |@maybe> %.boss |@maybe> %.name) return user.boss.name; return '';"),
    "string",
  ],
  ["maybe before &&", within("return (user |@maybe> %.name) && user.tags;"), 'string[] | "" | null'],
  [
    "a type guard",
    "const f = (x: 1 | 2[]) => ((x |> Array.isArray(%)) ? x.length : x); const result = f(1);",
    "number",
  ],
  [
    "yield under a custom adverb",
    "function* g() { return n |@box> (yield %, String(%)); } const step = g().next(); const result = step.done ? step.value : null;",
    "[string] | null",
  ],
  [
    "a maybe block",
    "in @maybe { const a =* user and b =* list.at(0); return a.name + b; }",
    "string | null | undefined",
  ],
  [
    "a Promise block",
    "in @Promise { const a =* later(n) and b =* later(''); return b.repeat(a); }",
    "Promise<string>",
  ],
  [
    "an Iterator block with and",
    "[...in @Iterator { const a =* list and b =* ['']; yield b.repeat(a); }]",
    "string[]",
  ],
  ["a modifier with neither run nor delay", "in @boxes { const a =* [n]; return String(a); }", "string[]"],
  ["a modifier with both", "in @lazy { yield n; yield ''; }", "Set<string | number>"],
  [
    "a Result block",
    'import { Result } from "pipe-adverbs/contexts";\nconst outcome = in @Result { const a =* Result.ok(n); if (a) do* Result.error("a"); if (user) return* Result.error(user); return a; };\nconst result = outcome.ok ? [outcome.value] : outcome.error;',
    '"a" | User | number[]',
  ],
  [
    "an AsyncResult function whose end only the types rule out",
    'import { AsyncResult } from "pipe-adverbs/contexts";\n@AsyncResult function f(key: "a"): AsyncResult<number, never> { switch (key) { case "a": return n; } }\nconst result = f("a");',
    "AsyncResult<number, never>",
  ],
  ["map as a loop", standard("const result = list |@map> await later(String(%));"), "string[]"],
  [
    "map where no loop fits",
    standard("const result = n ? (list |@map> await later(% > 1)) : [];"),
    "boolean[]",
  ],
  ["filter that narrows", standard('const result = [n, ""] |@filter> typeof % === "string";'), "string[]"],
  ["find that narrows", standard("const result = [user] |@find: item> item !== null;"), "User | undefined"],
  [
    "filter that narrows in a later step",
    standard("const result = [user] |@filter> % |> % !== null;"),
    "User[]",
  ],
  ["filter around maybe", standard("const result = [user] |@filter> % |@maybe> %.name;"), "(User | null)[]"],
  ["filter that awaits", standard("const result = list |@filter> await later(%.toFixed());"), "number[]"],
  [
    "find that awaits",
    standard("const result = n ? (list |@find> await later(% > 1)) : null;"),
    "number | null | undefined",
  ],
  [
    "a test of a variable that changes",
    within("user = user?.boss ?? null; return (user |@maybe> %.name > %.tags[0]) ? user.name : '';"),
    "string",
  ],
  [
    "a directive above a statement",
    "const f = () => {\n// @ts-expect-error\nreturn request('x') |> [%, %].length;\n};\nconst result = f();",
    "number",
  ],
  [
    "a directive above an input",
    "// @ts-expect-error\nconst result = request('x')\n  |> [%, %];",
    "boolean[]",
  ],
  [
    "a directive above a declaration",
    "// @ts-expect-error\nconst result: string = n + 1\n  |> % + %;",
    "string",
  ],
  [
    "a directive above a step",
    "const result = n + 1\n  // @ts-expect-error\n  |> request(%) |> await later(%)\n  |> [%, %];",
    "boolean[]",
  ],
  [
    "a directive above a paused body",
    standard("\n// @ts-expect-error\nconst result = list |@sum> Number(await later(request(%)));"),
    "number",
  ],
  [
    "a directive above a template",
    "// @ts-expect-error\nconst result = request('x') |> `${%}\n${%}`;",
    "string",
  ],
  [
    "first that awaits",
    standard("const result = list |@first> await later(% ? [%] : null);"),
    "number | undefined",
  ],
  ["find as a loop", standard("const result = list |@find> await later(% > 1);"), "number | undefined"],
  [
    "a closure over a loop's result",
    standard("const result = (list |@find> await later(% > 1)) |> (() => %);"),
    "() => number | undefined",
  ],
  ["sum that awaits", standard("const result = list |@sum> await later(%);"), "number"],
  ["list that awaits", standard("const result = list |@collect> await later([`${%}`]);"), "string[]"],
  [
    "first around sum",
    standard("const result = [list] |@first> [% |@sum> await later(%)];"),
    "number | undefined",
  ],
  [
    "concurrently with two awaits",
    standard("const result = list |@concurrently(2)> await later(%) |> await later(String(%));"),
    "Promise<string[]>",
  ],
  [
    "concurrently with a late await",
    standard("const result = list |@concurrently(2)> % > 1 ? await later(%) : 0;"),
    "Promise<number[]>",
  ],
  [
    "a function of the file, paused",
    `function twice${TWICE} { return [body(input), body(input)]; } const result = n |@twice> await later(%);`,
    "[number, number]",
  ],
  [
    "an arrow of the file with a declared type, paused",
    `type Twice = <T, R>(input: T, body: (topic: T) => R) => R[];
    const twice: Twice = (input, body) => [body(input), body(input)];
    const result = n |@twice> await later(%);`,
    "number[]",
  ],
  [
    "this and super in a paused body",
    standard(`class A { f(x: number) { return later(x); } }
    class B extends A { #k = 1; async g() { return list |@sum> this.#k + await super.f(%); } }
    const result = new B().g();`),
    "Promise<number>",
  ],
  [
    "a body that reads a narrowed property",
    `const f = (a: { b?: string }) => { if (!a.b) return null; return user |@maybe> %.name + a.b.length; };
    const result = f({});`,
    "string | null",
  ],
  [
    "a context function under Iterator",
    "@Iterator function f(a: number[]) { const b =* a; yield String(b); } const result = [...f(list)];",
    "string[]",
  ],
];
