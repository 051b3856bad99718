// Programs that `register` must run, each with what it logs or throws. `main` runs once for each of its `extensions`,
// which are .mts and .cts unless it says otherwise. `options` go in a tsconfig.json, and `files` beside it.

const JSX_RUNTIME = (name) => `
  const make = (kind) => (tag, { children, ...rest }, key) =>
    ["${name}", kind, tag, key, JSON.stringify(rest), children].filter(Boolean).join(":");
  exports.jsx = make("jsx"); exports.jsxs = make("jsxs"); exports.jsxDEV = make("dev"); exports.Fragment = "F";`;

const JSX_PACKAGES = Object.fromEntries(
  ["react", "preact"].flatMap((name) => [
    [
      `node_modules/${name}/package.json`,
      { exports: { "./jsx-runtime": "./r.js", "./jsx-dev-runtime": "./r.js" } },
    ],
    [`node_modules/${name}/r.js`, JSX_RUNTIME(name)],
  ]),
);

const MODULE = { "package.json": { type: "module" } };

const WRITE_FROZEN = `try { Object.freeze({ n: 1 }).n = 2; log("sloppy"); } catch { log("strict"); }`;

const FIELDS = `
  class Base { set n(value: number) { log("setter"); } kept = 1; }
  class Child extends Base { n = 2; kept!: number; #own = 3; static s = 4; }
  log(new Child().kept, Child.s);`;

const METADATA = { experimentalDecorators: true, emitDecoratorMetadata: true };
const LOG_METADATA = `
  (Reflect as any).metadata = (key: string, value: any) => () =>
    void (key === "design:paramtypes" && log(value.map((type: any) => type?.name).join()));
  const mark = (...args: unknown[]): any => {};`;

const TYPESCRIPT = {
  enums: {
    main: `
      enum A { X, Y = X + 2, Z = "z".length } enum A { W = Y * 2 }
      const enum B { S = "s", T = \`\${S}t\` } declare enum Gone { G }
      function f() { enum A { X = 9 } return A.X; }
      log(A.Y, A[2], A.Z, A.W, B.T, f());`,
    logs: "2 Y 1 4 st 9",
  },
  "a const enum may be used first, and exported": {
    main: `import { E, F } from "./e.mjs"; log(L.A, Object.keys(E), F.Y); const enum L { A = 1 } log((L as any)[1]); export type { L };`,
    files: {
      "e.mts": `import { T } from "./missing"; let t: T; const enum E { X = "x" } export { E }; export const enum F { Y = 2 }`,
    },
    logs: "1 X 2|A",
  },
  "an enum from another file": {
    main: `import { A, B } from "./e.cjs"; log(A.X, B.Y);`,
    files: { "e.cts": "export enum A { X = 1 } export const enum B { Y = 2 }" },
    logs: "1 2",
  },
  namespaces: {
    main: `
      namespace N { export let n = 1; export function add() { n++; } export const { p } = { p: 5 }; }
      namespace N { add(); export const sum = n + p; }
      namespace N.Inner.Most { export const deep = sum; }
      function f() {} namespace f { export const tag = "t"; }
      import Most = N.Inner.Most;
      N.add(); log(N.n, Most.deep, f.tag);`,
    logs: "3 7 t",
  },
  "syntax that only holds types": {
    main: `
      import type { Gone } from "./missing"; import { Unused, type Too } from "./missing";
      export type { Gone }; export interface I {} export default interface J {}
      declare const absent: number; declare function nothing(): void;
      abstract class A<in out T> implements I { abstract m(): T; declare d: T; [key: string]: unknown; o?(): void; }
      function f(this: void, a: number): number;
      function f<const T>(a: T, b?: Unused) { return <T>a! satisfies T; }
      log(f(1), Object.keys(new (A as any)()).length, (f<string>).name);`,
    logs: "1 0 f",
  },
  "a script with blocks that import and export": {
    main: `
      namespace N { export const n = 1 |@maybe> %; } declare module "m" { import a from "a"; export default a; }
      log(N.n |@maybe> % + 1, typeof module);`,
    extensions: [".ts", ".cts"],
    logs: "2 object",
  },
  "ambient blocks": {
    main: `declare global { var n: number; } declare module "m" {} namespace T { export type A = 1; } log(typeof T); export {};`,
    logs: "undefined",
  },
  "parameter properties": {
    main: `
      class A { constructor(public a = 1) {} }
      class B extends A { c = 3; constructor(private readonly b: number) { log("first"); super(); } }
      log(JSON.stringify(new B(2)));`,
    logs: 'first|{"a":1,"b":2,"c":3}',
  },
  "names that shadow others": {
    main: `
      class User {} function load() {} const save = () => {};
      function inner() {
        class User { static self = () => User; } function load() {} const save = () => {};
        { function inner() {} log(inner.name); }
        return [User, User.self(), load, save].map(({ name }) => name);
      }
      export const shown = () => {};
      log(...inner(), User.name, load.name, save.name, shown.name);`,
    logs: "inner|User User load save User load save shown",
  },
  "standard decorators": {
    main: `
      const note = (value: any, { kind, name, addInitializer }: any) => {
        log(kind, String(name));
        if (kind === "field") return (n: number) => n * 2;
        if (kind === "accessor") return { init: (n: number) => n + 1 };
        if (kind === "method") return function (this: any) { return value.call(this) + 1; };
      };
      export @note class A {
        @note f = 1; @note accessor a = 1; @note static #m() { return 1; } @note get g() { return 1; }
        static run() { return A.#m(); }
      }
      const B = @note class {};
      log(new A().f, new A().a, A.run(), A.name, B.name);`,
    logs: "method #m|accessor a|getter g|field f|class A|class B|2 2 2 A B",
  },
  "a decorator's metadata": {
    main: `
      const tag = (_: unknown, { metadata }: any) => void (metadata.tags = [...(metadata.tags ?? []), 1]);
      @tag class A {} @tag class B extends A {}
      log((B as any)[Symbol.metadata ?? Symbol.for("Symbol.metadata")].tags.length);`,
    logs: "2",
  },
  "a decorator after a comment": {
    main: `const d = () => log("ran");\n/** A class. */ @d /* Its name follows. */ class A {}`,
    logs: "ran",
  },
  "accessor alone": {
    main: `class A { accessor n = 1; static accessor #s = 2; static s = A.#s; } log(new A().n, Object.keys(new A()).length, A.s);`,
    logs: "1 0 2",
  },
  using: {
    main: `
      const open = (name: string) => ({ [Symbol.dispose]: () => log(name), [Symbol.asyncDispose]: async () => log("async", name) });
      export const done = (async () => {
        using a = open("a"); await using b = open("b");
        for (using c of [open("c")]) log("body");
      })();
      using top = open("top");`,
    logs: "body|c|async b|top|a",
  },
  "new syntax that Node has": {
    main: `class A { static #n = 1n; static { log(#n in A, /[\\p{L}--a]/v.test("a"), (A.x ??= 1_0)); } }`,
    logs: "true false 10",
  },
  "JSON with an attribute": {
    main: `import data from "./data.json" with { type: "json" }; log(data.n);`,
    files: { "data.json": { n: 1 } },
    logs: "1",
  },
  "pipes beside all of it": {
    main: `
      namespace N { export let n = 1 |@maybe> % + 1; }
      class A { @((_: unknown) => (n: number) => n |@maybe> % * 2) f = N.n |> % + 1; }
      export const done = (async () => log(new A().f |@maybe> await %))();`,
    logs: "6",
  },
};

const COMMONJS = {
  "live bindings": {
    main: `
      import { n, add, alias, part } from "./counter.cjs"; import * as all from "./all.cjs";
      add(); log(n, alias, part, all.n, all.renamed, all.space.n);`,
    files: {
      "counter.cts": `
        export let n = 0, part = 0; let local = 0; export { local as alias };
        export function add() { n++; local += 2; [part] = [3]; log(this); }`,
      "all.cts": `export * from "./counter.cjs"; export { n as renamed } from "./counter.cjs"; export * as space from "./counter.cjs";`,
    },
    extensions: [".cts"],
    logs: "undefined|1 2 3 1 1 1",
  },
  "an import in each kind of place": {
    main: `
      import Base, { n, self, "a b" as spaced } from "./all.cjs";
      class Child extends Base { n = n; [spaced] = 1; static { const n = 5; log(n); } }
      const { n: other = n, m = n } = {} as any, _all = 6;
      n: for (const key in { n }) { log(key); continue n; }
      try { throw 7; } catch (n) { log(n); }
      log(self(), self?.(), self\`\`, self.call(8), ((n) => n)(9), other, m, _all, JSON.stringify(new Child()), new Base() instanceof Base);`,
    files: {
      "all.cts": `export default class Base {} export const n = 1; const s = "s"; export { s as "a b" }; export function self() { return this; }`,
    },
    extensions: [".cts"],
    logs: '5|n|7|undefined undefined undefined 8 9 1 1 6 {"n":1,"s":1} true',
  },
  "an exported variable is its property": {
    main: `
      const all = require("./all.cjs"); all.add(); all.step = 10; all.add(); all.named = () => 4;
      log(all.n, all.unset, all.named(), all.default(), all.Kind.A, all.Kind.B, Object.keys(all).sort());`,
    files: {
      "all.cts": `
        export let n = 0; export let unset: number; export const step = 1; export function named() { return 3; }
        export function add() { ({ n } = { n: n + step }); for (n of [n + 1]); ({ unset = 2 } = {}); }
        export enum Kind { A = 1 } export enum Kind { B = 2 }
        export default (function () { return named(); });`,
    },
    extensions: [".cts"],
    logs: "13 2 4 3 1 2 Kind,add,default,n,named,step,unset",
  },
  "imports that are exported again": {
    main: `import { first, n, all, own, add } from "./again.cjs"; add(); log(first, n, all.n, own);`,
    files: {
      "again.cts": `export {\n/**\n * Some comment.\n */\nfirst, n, all }; import first, { n } from "./n.cjs"; import * as all from "./n.cjs"; export const own = 3; export * from "./n.cjs";`,
      "n.cts": "export default 5; export let n = 1; export const own = 4; export function add() { n++; }",
    },
    extensions: [".cts"],
    logs: "5 2 2 3",
  },
  "exports that are seldom written": {
    main: `import a from "./a.cjs"; import { b, c } from "./b.cjs"; import { d } from "./d.cjs"; import { e } from "./e.cjs"; log(a(), b, c(), d(), e);`,
    files: {
      "a.cts": "export default function () { return 1; }",
      "b.cts": "export let b = 1, c = () => b; b++;",
      "d.cts": "export function d() { return 0; } d = () => 3;",
      "e.cts": "var e = 0; export { e }; var e = 4;",
    },
    extensions: [".cts"],
    logs: "1 2 2 3 4",
  },
  "a pattern that binds an export iterates, with a decorator or without": {
    main: `import * as a from "./a.cjs"; import * as b from "./b.cjs"; log(a.first, a.rest, b.first, b.again);`,
    files: {
      "a.cts": "export const [first, ...rest] = new Set([1, 2, 3]);",
      "b.cts": "@(() => {}) class A {} export let first; export { first as again }; [first] = new Set([4]);",
    },
    logs: "1 2,3 4 4",
  },
  "a variable named exports hides no export": {
    main: `export const n = 1; class A { accessor a; } log(((exports) => [n, { exports }.exports])(2));`,
    logs: "1,2",
  },
  "a default export with no name is named so": {
    main: `import a from "./a.cjs"; import b from "./b.cjs"; import c from "./c.cjs"; log(a.name, b.name, c.name);`,
    files: {
      "a.cts": "export default async function* /* ( */ (n = 1) {}",
      "b.cts": "export default class {}",
      "c.cts": "export default ((n) => n);",
    },
    extensions: [".cts"],
    logs: "default default default",
  },
  "export = runs last": {
    main: `log(require("./a.cjs").name);`,
    files: { "a.cts": "export = A; class A {}" },
    extensions: [".cts"],
    logs: "A",
  },
  "imports run first": {
    main: `"use strict"; log("main", n); import { n } from "./a.cjs"; export * from "./b.cjs";`,
    files: { "a.cjs": `log("a"); exports.n = 1;`, "b.cjs": `log("b");` },
    logs: "a|b|main 1",
  },
  "a loop assigns to an export": {
    main: `import * as all from "./loops.cjs"; log(all.a, all.b, all.c);`,
    files: {
      "loops.cts": `let a, b, c; export { a, b, c }; outer: for (a of [1, 2]) for ({ b = 3 } of [{}]) continue outer; for (c in { k: 1 });`,
    },
    extensions: [".cts"],
    logs: "2 3 k",
  },
  "a cycle": {
    main: `import { a } from "./a.cjs"; log(a());`,
    files: {
      "a.cts": `import { b } from "./b.cjs"; export function early() { return 1; } export const late = 2; export const a = () => b();`,
      "b.cts": `import { early, late } from "./a.cjs"; const first = early(); export const b = () => first + late;`,
    },
    logs: "3",
  },
  "default imports": {
    main: `
      import plain, { n } from "./plain.cjs"; import * as space from "./plain.cjs"; import marked from "./marked.cjs";
      import script from "./script.cjs"; import join from "node:path";
      log(plain(), n, space.default === plain, space.n, marked, script.s, typeof join.sep);`,
    files: {
      "plain.cjs": "module.exports = () => 1; module.exports.n = 2;",
      "marked.cjs": "exports.__esModule = true; exports.default = 3;",
      "script.cts": "exports.s = 4 as number;",
    },
    extensions: [".cts"],
    logs: "1 2 true 2 3 4 string",
  },
  "each form of export, seen from an ES module": {
    main: `import { a, b, C, E, first, "x y" as spaced, space } from "./all.cjs"; log(a, b(), C.name, E.X, first, spaced, space.default);`,
    files: {
      "all.cts": `
        export const { a } = { a: 1 }; export function b() { return 2; } export class C {} export enum E { X }
        export { default as first } from "./first.cjs"; export { a as "x y" }; export * as space from "./first.cjs";`,
      "first.cts": "export default 3;",
    },
    logs: "1 2 C 0 3 1 3",
  },
  "export = and import =": {
    main: `import f = require("./f.cjs"); import type T = require("./missing"); import g from "./f.cjs"; log(f(), g === f, f.sep);`,
    files: {
      "f.cts": `import { sep } from "node:path"; function f() { return 1; } f.sep = sep.length; export = f;`,
    },
    extensions: [".cts", ".ts", ".mts"],
    logs: "1 true 1",
  },
  "import() and import.meta": {
    main: `
      const { url, dirname } = import.meta;
      log(url.endsWith("main.cts"), dirname === __dirname, import.meta.filename === __filename, import.meta.env?.MODE);
      export const done = import("./waits.mjs").then(({ n }) => log(n));`,
    files: { "waits.mjs": "export const n = await 1;" },
    extensions: [".cts"],
    logs: "true true true undefined|1",
  },
  "a return at the top level": {
    main: `log(1 as number); return; log(2);`,
    extensions: [".cts", ".ts"],
    logs: "1",
  },
  "a declaration of a CommonJS name": {
    main: `declare const require: any; declare var __dirname: string; export const n = log(typeof require, typeof __dirname);`,
    extensions: [".cts"],
    logs: "function string",
  },
  "a required ES module with CommonJS names of its own": {
    main: `const own = require("./own.mts"); log(...own.all, own.exports, own.other, typeof own.require);`,
    files: {
      "own.mts": `
        import { createRequire } from "node:module"; import * as module from "node:path";
        const require = createRequire(import.meta.url); export const exports = 1, other = 3; export { require };
        const { __filename = 4 } = { require };
        export const all = [require("./n.json"), Object.keys({ require })[0], module.sep.length, typeof this, __filename];`,
      "n.json": "2",
    },
    extensions: [".cjs"],
    logs: "2 require 1 undefined 4 1 3 function",
  },
  "a required ES module with its own __dirname": {
    main: `log(require("./own.mts").n);`,
    files: { "own.mts": `const __dirname = import.meta.dirname; export const n = typeof __dirname;` },
    extensions: [".cjs"],
    logs: "string",
  },
  "default imports of a required ES module": {
    main: `require("./module.mts");`,
    files: {
      "module.mts": `
        import marked, { n } from "./marked.cjs"; import other from "./other.mts"; import plain from "./plain.mjs";
        log(marked.default, n, other, plain);`,
      "marked.cjs": "exports.__esModule = true; exports.default = 1; exports.n = 2;",
      "other.mts": "export default 3;",
      "plain.mjs": "export default 4;",
    },
    extensions: [".cjs"],
    logs: "1 2 3 4",
  },
};

const STRICTNESS = {
  "a module that uses __dirname is strict": {
    main: `export const folder = __dirname; ${WRITE_FROZEN}`,
    extensions: [".ts", ".tsx", ".cts"],
    logs: "strict",
  },
  "a file that imports only a type is strict": {
    main: `import type { T } from "./missing"; module.exports = 1; ${WRITE_FROZEN}`,
    extensions: [".ts"],
    logs: "strict",
  },
  "a file with export = is strict": {
    main: `export = 1; ${WRITE_FROZEN}`,
    extensions: [".ts"],
    logs: "strict",
  },
  "the extension makes a module": { main: `#!/usr/bin/env node\n${WRITE_FROZEN}`, logs: "strict" },
  "a required ES module is strict": {
    main: `require("./a.mjs"); require("./b.ts");`,
    files: { ...MODULE, "a.mjs": `1 |> %; ${WRITE_FROZEN}`, "b.ts": WRITE_FROZEN },
    extensions: [".cjs"],
    logs: "strict|strict",
  },
  "a script is sloppy": {
    main: `1 |@maybe> %; ${WRITE_FROZEN}`,
    extensions: [".ts", ".cjs", ".js"],
    logs: "sloppy",
  },
  "a script with a namespace is sloppy": {
    main: `namespace N { export const n = 1; } N.n |@maybe> %; ${WRITE_FROZEN}`,
    extensions: [".ts"],
    logs: "sloppy",
  },
  "a script is strict if its options say so": {
    main: WRITE_FROZEN,
    options: { strict: true },
    extensions: [".ts"],
    logs: "strict",
  },
};

const OPTIONS = {
  "fields are defined": { main: FIELDS, logs: "undefined 4" },
  "fields are assigned for an old target": {
    main: FIELDS,
    options: { target: "ES2020" },
    logs: "setter|1 4",
  },
  useDefineForClassFields: {
    main: FIELDS,
    options: { target: "esnext", useDefineForClassFields: false },
    logs: "setter|1 4",
  },
  "an assigned field may read a parameter property": {
    main: `const k = "key"; class A { b = this.a + 1; [k] = 3; constructor(public a: number) {} } log(JSON.stringify(new A(1)));`,
    options: { useDefineForClassFields: false },
    logs: '{"a":1,"b":2,"key":3}',
  },
  "options come from each base": {
    main: `class A { m(@((...all: unknown[]) => log(all.length)) n: number) {} } ${FIELDS}`,
    files: {
      "tsconfig.json": `\uFEFF{ // "extends": "./none",\n "extends": ["./missing.json", "base", "./local", "named",], /* , */ "include": ["**/*", "a/*/b"] }`,
      "node_modules/base/tsconfig.json": {
        compilerOptions: { experimentalDecorators: true, target: "esnext" },
      },
      "node_modules/base/index.js": "",
      "node_modules/named/package.json": { tsconfig: "old.json" },
      "node_modules/named/old.json": { compilerOptions: { target: "es2017" } },
      "local.json": { extends: "./tsconfig.json" },
    },
    logs: "3|setter|1 4",
  },
  "an unused import is dropped": {
    main: `import { n } from "./loud.cjs"; log("main");`,
    files: { "loud.cjs": "log(exports.n = 1);" },
    logs: "main",
  },
  ...Object.fromEntries(
    Object.entries({
      verbatimModuleSyntax: true,
      preserveValueImports: true,
      importsNotUsedAsValues: "preserve",
    }).map(([name, value]) => [
      name,
      {
        main: `import { n } from "./loud.cjs"; import type { T } from "./missing"; log("main");`,
        options: { [name]: value },
        files: { "loud.cjs": "log(exports.n = 1);" },
        logs: "1|main",
      },
    ]),
  ),
  experimentalDecorators: {
    main: `
      const note = (...all: any[]) => void log(all.length, all[1]);
      const swap = (base: any): any => class extends base { static swapped = true; };
      @swap export class A { @note f = 1; @note static m(@note p: number) { return (A as any).swapped; } @note accessor a = 2; }
      log(A.m(1), new A().a);`,
    options: { experimentalDecorators: true },
    logs: "3 f|3 a|3 m|3 m|true 2",
  },
  "a decorator on a field with no value": {
    main: `const note = (_: unknown, key: string) => log(key);\n/**\n * @see note\n */ class A { @note a: number; @note declare b: number; }`,
    options: { experimentalDecorators: true, target: "es2019" },
    logs: "a|b",
  },
  "emitDecoratorMetadata in a circle of imports": {
    main: `import "./a";`,
    options: METADATA,
    files: {
      "mark.ts": `${LOG_METADATA} export { mark };`,
      "a.ts": `import { mark } from "./mark"; import { B } from "./b"; @mark export class A { constructor(b: B) {} }`,
      "b.ts": `import { mark } from "./mark"; import { A } from "./a"; @mark export class B { constructor(a: A, n: number) {} }`,
    },
    logs: ",Number|B",
  },
  emitDecoratorMetadata: {
    main: `
      import { Service, Shape, Id, Color } from "./types.cjs"; import { Ambient } from "./ambient"; import { Aliased } from "@/aliased";
      ${LOG_METADATA}
      type Count = number;
      @mark class A { constructor(a: Service, b: Shape, c: Id, d: Color, e: Count, f: Date, g: readonly Id[], h: Ambient, i: Aliased, j: Global) {} }`,
    options: { ...METADATA, paths: { "@/*": ["./*"] } },
    files: {
      "types.cts": `export const n = 1 |@maybe> %; export class Service {} export interface Shape {} export type Id = string; export enum Color { Red }`,
      "ambient.d.ts": "export interface Ambient {}",
      "aliased.ts": "export type Aliased = boolean;",
      "global.d.ts": "type Global = bigint;",
    },
    logs: "Service,Object,String,Number,Number,Date,Array,Object,Boolean,BigInt",
  },
  "emitDecoratorMetadata in several files": {
    main: `import { mark } from "./mark.js"; import { B } from "./b.js"; @mark class A { constructor(b: B) {} } 1 |@maybe> %;`,
    options: METADATA,
    files: {
      ...MODULE,
      "mark.ts": `${LOG_METADATA} export { mark };`,
      "b.ts": `import { mark } from "./mark.js"; @mark export class B { constructor(n: number = 1 |@maybe> %) {} }`,
    },
    extensions: [".ts"],
    logs: "Number|B",
  },
};

/** Each program runs as an ES module, as a script, and as a module that runs as CommonJS. */
const withJsx = (name, { main, ...rest }) =>
  Object.entries({
    "an ES module": "export {};",
    "a script": "",
    CommonJS: "export const folder = __dirname;",
  }).map(([kind, end]) => [
    `${name}, in ${kind}`,
    {
      main: `${main}\n${end}`,
      files: JSX_PACKAGES,
      extensions: kind === "CommonJS" ? [".tsx"] : [".tsx", ".jsx"],
      ...rest,
    },
  ]);

const ELEMENTS = `log(<a key="k" x:y="&amp;">{1 |@maybe> %}</a>, <>b c</>);`;
const FACTORY = `const h = (tag, _, child) => tag + child, Part = "P", React = { createElement: h, Fragment: "R" };`;

const JSX = Object.fromEntries([
  ...withJsx("JSX with no options", {
    main: ELEMENTS,
    logs: 'react:jsx:a:k:{"x:y":"&"}:1 react:jsx:F:{}:b c',
  }),
  ...withJsx("preserved JSX", { main: "log(<a />);", options: { jsx: "preserve" }, logs: "react:jsx:a:{}" }),
  ...withJsx("jsxImportSource", {
    main: "log(<a />);",
    options: { jsx: "react-jsxdev", jsxImportSource: "preact" },
    logs: "preact:dev:a:{}",
  }),
  ...withJsx("classic JSX", { main: FACTORY + ELEMENTS, options: { jsx: "react" }, logs: "a1 Rb c" }),
  ...withJsx("jsxFactory", {
    main: FACTORY + ELEMENTS,
    options: { jsx: "react", jsxFactory: "h", jsxFragmentFactory: "Part" },
    logs: "a1 Pb c",
  }),
  ...withJsx("a JSX pragma", {
    main: "/** @jsxImportSource preact */\nlog(<a />);",
    logs: "preact:jsx:a:{}",
  }),
  ...withJsx("a classic JSX pragma", {
    main: `/** @jsxRuntime classic */\n/** @jsx h */\n${FACTORY} log(<a>1</a>);`,
    logs: "a1",
  }),
  [
    "an import that only JSX uses",
    {
      main: `import { h } from "./h.cjs"; log(<a />);`,
      options: { jsx: "react", jsxFactory: "h" },
      files: { "h.cjs": "exports.h = (tag) => tag;" },
      extensions: [".tsx"],
      logs: "a",
    },
  ],
]);

const RIVALS = Object.fromEntries(
  [
    "a.ts",
    "a.json",
    "b.ts",
    "b.js",
    "c/index.ts",
    "c.json",
    "d.tsx",
    "d.jsx",
    "e.cts",
    "e.cjs",
    "f/index.ts",
    "f/index.js",
    "g.ts",
    "g",
    "h.js",
    "h.json",
  ].map((file) => [file, file.endsWith(".json") ? `"${file}"` : `module.exports = "${file}";`]),
);
const REQUESTS = ["./a", "./b", "./b.js", "./c", "./d", "./d.jsx", "./e.cjs", "./f", "./f/", "./g", "./h"];

const RESOLUTION = {
  "TypeScript imports the file that tsc means": {
    main: REQUESTS.map((request, index) => `import n${index} from "${request}"; log(n${index});`).join("\n"),
    files: RIVALS,
    logs: "a.ts|b.ts|b.ts|c/index.ts|d.tsx|d.tsx|e.cts|f/index.ts|f/index.ts|g.ts|h.js",
  },
  "JavaScript and TypeScript in one folder each get their own file": {
    main: `log(require("./a"), require("./b.js"), require("./typed.cts"), require("./a"));`,
    files: {
      ...RIVALS,
      "typed.cts": `module.exports = [require("./a"), require("./a.json"), require("./b.js")];`,
    },
    extensions: [".cjs"],
    logs: "a.json b.js a.ts,a.json,b.ts a.json",
  },
};

const FORMAT = {
  "an ES module may mention CommonJS": {
    main: `log(typeof module, typeof require, typeof exports, typeof __dirname, 1 |@maybe> %);`,
    files: MODULE,
    extensions: [".js", ".ts", ".mjs"],
    logs: "undefined undefined undefined undefined 1",
  },
  "a declared require is no sign of CommonJS": {
    main: `declare const require: unknown; export const n = log(typeof require);`,
    extensions: [".ts"],
    logs: "undefined",
  },
  "the text of an export is no sign of a module": {
    main: "const text: string = `\nexport const n = 1;`; /*\nimport a from 'a';\n*/ log(typeof this);",
    extensions: [".ts"],
    logs: "object",
  },
  "a spread of a CommonJS name is a sign of it": {
    main: `export const all = { ...module }; log(typeof this);`,
    extensions: [".ts"],
    logs: "object",
  },
  "top-level await outweighs a mention of CommonJS": {
    main: `log(typeof module, await 1 |@maybe> %);`,
    extensions: [".ts"],
    logs: "undefined 1",
  },
  "import.meta makes an ES module": {
    main: `log(typeof module, import.meta.url |@maybe> typeof %);`,
    extensions: [".js"],
    logs: "undefined string",
  },
  "for await makes an ES module": {
    main: `for await (const n of [1]) log(typeof module, n |@maybe> %);`,
    extensions: [".js"],
    logs: "undefined 1",
  },
};

const inEachPackageType = (name, caseFor) =>
  [undefined, "commonjs", "module"].map((type) => {
    const { files, ...rest } = caseFor(type);
    return [
      `${name}, in a package of type ${type}`,
      { ...rest, files: { ...files, "package.json": { type } } },
    ];
  });

const LOADING = {
  ...Object.fromEntries([
    ...inEachPackageType("an ES module imports every kind of file", (type) => ({
      main: `
        import first, { Color } from "./a.js";
        import { b } from "./b";
        import { c } from "./c.mjs";
        import { d } from "./d.cts";
        import { e } from "./e.cjs";
        import f from "./f.js";
        import type { Gone } from "./missing";
        log(await (first as Gone) |@maybe> [%, Color.Red, b, c, d, e, f].join());`,
      files: {
        "a.ts": "export enum Color { Red = 2 }\nexport default 1 |@maybe> %;",
        "b/index.ts": "namespace N { export const n = 3; }\nexport const b: number = N.n;",
        "c.mts": "export const c = 4 as number |@maybe> %;",
        "d.cts": "export const d: number = 5 |@maybe> %;",
        "e.cjs": "#!/usr/bin/env node\nconst n = 12 |@maybe> % / 2;\nexports.e = require.cache && n;",
        "f.js": `${type === "module" ? "export default" : "module.exports ="} Adverb.maybe(7, (n) => n);`,
      },
      extensions: [".ts"],
      logs: "1,2,3,4,5,6,7",
    })),
    ...inEachPackageType("CommonJS requires every kind of file", () => ({
      main: `
        import a from "./a";
        import b = require("./b.cjs");
        const { c } = require("./c.mjs");
        log([a, b, c, require("./d")] |@maybe> %.join());`,
      files: {
        "a.ts": "export default 1 as number |@maybe> %;",
        "b.cts": "export = 2 |@maybe> %;",
        "c.mjs": `import { n } from "./n.mjs";\nexport const c = n |@maybe> % + import.meta.url.slice(-5);`,
        "n.mjs": "export const n = 3 |> %;",
        "d.json": "4",
      },
      extensions: [".cts"],
      logs: "1,2,3c.mjs,4",
    })),
  ]),
  "TypeScript that uses CommonJS names is CommonJS": {
    main: `import { basename } from "node:path";\nlog(__filename |@maybe> basename(%));`,
    extensions: [".ts"],
    logs: "main.ts",
  },
  "compiled code and the user's imports share one runtime": {
    main: `import { each } from "pipe-adverbs/runtime";\nlog(each === Adverb.each);`,
    extensions: [".mjs"],
    logs: "true",
  },
  "an ES module finds the names that CommonJS passes on": {
    main: `
      import { own, n, deep, plain, packaged } from "./all.cts";
      import { n as again } from "./plain.cjs";
      log(own, n, deep, plain, packaged, again);`,
    files: {
      "all.cts": `export * from "./n.cts"; export * from "./p.cjs"; export * from "dependency"; export const own = 1;`,
      "n.cts": `export * from "./deep"; export * from "./all.cts"; export const n: number = 2 |> %;`,
      "deep/index.ts": "export const deep: number = 3;",
      "p.cjs": "exports.plain = 4;",
      "node_modules/dependency/index.js": "exports.packaged = 5;",
      "plain.cjs": `module.exports = require("./n.cts");`,
    },
    extensions: [".mjs"],
    logs: "1 2 3 4 5 2",
  },
  "require.resolve looks in the paths that it is given": {
    main: `for (const name of ["./x.js", "./y"])
      log(require.resolve(name, { paths: [__dirname + "/none", __dirname + "/sub"] }).slice(__dirname.length));`,
    files: { "x.ts": "", "sub/x.js": "", "sub/y.ts": "" },
    extensions: [".cjs"],
    logs: "/sub/x.js|/sub/y.ts",
  },
  "a hint for coverage survives the removal of types": {
    main: `function f(a: number) { /* istanbul ignore next */
      if (a) return "/* istanbul ignore next */";
    }
    log(String(f).match(/[/][*] istanbul ignore next [*][/]/g).length, f(1));`,
    logs: "2 /* istanbul ignore next */",
  },
  "node_modules is left alone": {
    main: `import "dependency";`,
    files: { "node_modules/dependency/index.js": "1 |@maybe> %;" },
    logs: /^SyntaxError: (Unexpected|Invalid)/,
  },
};

const LOG_PLACE = `const place = (f) => { try { f(); } catch ({ stack }) { log(/^ +at .*[/](.*:\\d+:\\d+)/m.exec(stack)[1]); } };`;

// Each place is the one that Node gives for the same line of JavaScript, with spaces for the types.
const THROWING = `${LOG_PLACE}
interface Shape {
  n: number;
}
enum E { A }
place(() => { throw new Error("a" as string); });
place(() => (null as any).n);
place(() => 1 |@maybe> % |@maybe> new Array(% - 2));
place(() => [...([1] |@each>
  [(% as any).missing()])]);
class A { constructor(public n: number) { undeclared; } }
place(() => new A(1));
export {};`;
const PLACES = ["6:21", "7:27", "8:35", "10:15", "11:43"];
const placesIn = (file) => PLACES.map((place) => `${file}:${place}`).join("|");

const SAVED = `log("é😀" |@maybe: größe> größe);\n${LOG_PLACE} place(() => null |@null>\n\t"é😀" + new Array(% - 1));\n`;
const utf16 = (text) => Buffer.from(text, "utf16le");

const TRACES = {
  "a trace points into a file that Oxc strips": {
    main: THROWING,
    extensions: [".mts"],
    logs: placesIn("main.mts"),
  },
  "a trace points into a module that runs as CommonJS": {
    main: THROWING,
    extensions: [".cts"],
    logs: placesIn("main.cts"),
  },
  "a trace points past imported names, and to an import that fails": {
    main: `${LOG_PLACE}
import { n, f } from "./n.cjs";
place(() => f(n, n, n, new Array(n - 2)));
Error.stackTraceLimit += 20;
try { require("./fails.cjs"); } catch ({ stack }) { log(/fails.cts:\\d+:\\d+/.exec(stack)); }
Error.stackTraceLimit -= 20;`,
    files: {
      "n.cts": "export const n = 1; export function f() {}",
      "fails.cts": `log();\n\nimport "./throws.cjs";`,
      "throws.cjs": "throw new Error();",
    },
    extensions: [".cts"],
    logs: "main.cts:3:24|fails.cts:3:1",
  },
  "a trace points into a file that TypeScript emits": {
    main: `${THROWING} class B { accessor n; }`,
    extensions: [".cts"],
    logs: placesIn("main.cts"),
  },
  "a trace points into a decorated class": {
    main: `${LOG_PLACE}\nconst d = () => {};\n@d class A {\n  @d m() { throw new Error(); }\n}\nplace(() => new A().m());`,
    logs: /^main\.[cm]ts:4:18$/,
  },
  ...Object.fromEntries(
    [
      ["a byte-order mark", "app.mjs", `\uFEFF${SAVED}`, 3],
      ["CRLF", "app.ts", SAVED.replaceAll("\n", "\r\n"), 3],
      ["a shebang", "app.cts", `#!/usr/bin/env node\n${SAVED}`, 4],
      ["an awkward name", "dé jà #1%.cts", SAVED, 3],
      ["UTF-16LE", "app.mts", utf16(`\uFEFF${SAVED}`), 3],
      ["UTF-16BE", "app.cjs", utf16(`\uFEFF${SAVED}`).swap16(), 3],
    ].map(([name, file, content, line]) => [
      `a file with ${name} runs, and its trace is right`,
      {
        main: `import "./${encodeURIComponent(file)}";`,
        files: { [file]: content },
        extensions: [".mjs"],
        logs: `é😀|${file}:${line}:10`,
      },
    ]),
  ),
};

const FAULTS = {
  "UTF-16 without a mark is refused by name": {
    main: utf16(SAVED),
    extensions: [".js"],
    logs: /main\.js seems to be UTF-16/,
  },
  "a fault in a file with no pipes has a code frame": {
    main: `"é😀";\nlet n: number = ;`,
    logs: /main\.[cm]ts: Expression expected.* \(line 2\)[^]*> 2 \| let n/,
  },
  "a name declared twice is reported on its line": {
    main: `interface I {\n}\nconst n = "é😀" |@maybe> %;\n\nconst n = 2;`,
    logs: /main\.[cm]ts: .*has already been declared.*\n[^]*> 5 \|/,
  },
  "a fault found after the pipes are compiled names the original line": {
    main: "\n\n\n\nexport const n = 1 |@maybe> %;\n\n\nawait n;",
    extensions: [".cts"],
    logs: /main\.cts: Top-level await .* \(line 8\)/,
  },
  "a decorator on a parameter is not dropped in silence": {
    main: "class A {\n  m(@log n: number) {} }",
    logs: /needs experimentalDecorators in tsconfig.json \(line 2\)/,
  },
  "nor is a legacy decorator in a class expression": {
    main: "(class {\n  @log m() {} });",
    options: { experimentalDecorators: true },
    logs: /only a class declaration .* \(line 2\)/,
  },
  "a faulty tsconfig.json is named": {
    main: "",
    files: { "tsconfig.json": "{ oops" },
    logs: /tsconfig\.json is not valid JSON/,
  },
};

const CASES = {
  ...LOADING,
  ...TRACES,
  ...FAULTS,
  ...TYPESCRIPT,
  ...COMMONJS,
  ...STRICTNESS,
  ...OPTIONS,
  ...JSX,
  ...RESOLUTION,
  ...FORMAT,
};

const PROGRAMS = Object.entries(CASES).flatMap(
  ([name, { main, extensions = [".mts", ".cts"], options, files, logs }], index) =>
    extensions.map((extension) => {
      const folder = `${index}${extension.replace(".", "-")}`;
      const all = {
        [`main${extension}`]: main,
        ...(options && { "tsconfig.json": { compilerOptions: options } }),
        ...files,
      };
      return {
        title: `${name} (${extension})`,
        entry: `./${folder}/main${extension}`,
        files: Object.fromEntries(
          Object.entries(all).map(([file, content]) => [`${folder}/${file}`, content]),
        ),
        logs,
      };
    }),
);

/** Imports each program in turn, waits for its export `done`, and prints what each logged or threw. */
const DRIVER = `
  const results = {};
  // Node 20 reports a syntax error in imported CommonJS a second time, in this way.
  process.on("unhandledRejection", (error) => { if (!(error instanceof SyntaxError)) throw error; });
  for (const entry of ${JSON.stringify(PROGRAMS.map(({ entry }) => entry))}) {
    const lines = [];
    globalThis.log = (...values) => void lines.push(values.map(String).join(" "));
    await import(entry).then(({ done }) => done).catch(log);
    results[entry] = lines.join("|");
  }
  console.log(JSON.stringify(results));`;

const FILES = Object.assign({ "all.mjs": DRIVER }, ...PROGRAMS.map(({ files }) => files));

module.exports = { FILES, PROGRAMS };
