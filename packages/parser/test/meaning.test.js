// The resolver's own edges. test/spellings.test.js puts the usual spellings to every tool.
const contexts = require("@pipe-adverbs/runtime/contexts");
const runtime = require("@pipe-adverbs/runtime");
const { isAdverbialStep, parse } = require("..");
const { ADVERBS, MODIFIERS, FreshNames, Resolver, Scopes, findNode } = require("../dist/meaning");

const RUNTIME = '"pipe-adverbs/runtime"';

function resolve(source) {
  const { program } = parse(source, { sourceType: "module", plugins: ["typescript"] });
  const scopes = new Scopes(program);
  return { scopes, adverb: new Resolver(scopes).adverbOf(findNode(program, isAdverbialStep).adverb) };
}

test("the table has a row for each of the runtime's adverbs and modifiers", () => {
  const { Adverb, defineAdverb, ...adverbs } = runtime;
  expect(defineAdverb).toBeInstanceOf(Function);
  expect(Object.keys(ADVERBS).sort()).toEqual(Object.keys(adverbs).sort());
  expect(Object.keys(ADVERBS).filter((name) => ADVERBS[name].isBuiltIn)).toEqual(Object.keys(Adverb));
  expect([...MODIFIERS.map(({ name }) => name), "defineModifier"].sort()).toEqual(
    Object.keys(contexts).sort(),
  );
});

test.each([
  ["x |@null> %", "null"],
  ["x |@(maybe as any)> %", "maybe"],
  ['x |@(Adverb["each"])> %', "each"],
  ["x |@Adverb.list> %", undefined],
  ["x |@list> %", undefined],
  ["const alias = maybe; x |@alias> %", undefined],
  [`const { Adverb: { each: loop } } = require(${RUNTIME}); x |@loop> %`, "each"],
  [`const { list = other } = require(${RUNTIME}); x |@list> %`, undefined],
  [`const { ...list } = require(${RUNTIME}); x |@list> %`, undefined],
  [`let { list } = require(${RUNTIME}); x |@list> %`, undefined],
  [`(require) => x |@require(${RUNTIME}).list> %`, undefined],
  [`import all = require(${RUNTIME}); x |@all.sum> %`, "sum"],
  [`import { concurrently } from ${RUNTIME}; export const two = concurrently(2); x |@two> %`, "concurrently"],
  [`import { concurrently } from ${RUNTIME}; x |@concurrently> %`, undefined],
  [`import { list } from ${RUNTIME}; x |@list(1)> %`, undefined],
  [`import { list } from ${RUNTIME}; in @m { const alias =* list; x |@alias> %; }`, undefined],
  ["const a = b, b = a; x |@a> %", undefined],
  ["enum each {} x |@each> %", undefined],
  ["declare function each(): void; x |@each> %", undefined],
  ["type each = 1; x |@each> %", "each"],
  ["function f() { x |@each> %; { var each; } }", undefined],
  ["class A { constructor(private each) { x |@each> %; } }", undefined],
])("in %s, the adverb is %s", (source, name) => {
  expect(resolve(source).adverb?.name).toBe(name);
});

const DECLARE = `const { list } = require(${RUNTIME});`;

test.each([
  [`${DECLARE} x |@list> %`, true],
  [`const fs = require("fs"); ${DECLARE} f(); function f() { x |@list> %; }`, true],
  [`${DECLARE} export const f = () => x |@list> %;`, true],
  [`const f = () => x |@list> %; ${DECLARE}`, false],
  [`g(); ${DECLARE} function g() { f(); } function f() { x |@list> %; }`, false],
  [`${DECLARE} export function f() { x |@list> %; }`, false],
  [`switch (k) { case 1: ${DECLARE} case 2: x |@list> %; }`, false],
])("in %s, the constant surely has its value: %s", (source, isInitialised) => {
  const { scopes, adverb } = resolve(source);
  expect(adverb.constants.map((use) => scopes.isInitialised(use))).toEqual([isInitialised]);
});

test("a fresh name is unlike any in the file, though it may be like a property", () => {
  const names = new FreshNames(parse("let topic, _topic, item; a.value; () => { let item2; }"));
  expect([names.like("topic"), names.like("value"), names.numbered("item")]).toEqual([
    "__topic",
    "value",
    "item3",
  ]);
  expect([names.claim("value"), names.like("value")]).toEqual(["value", "_value"]);
});
