const { linkedProject } = require("../../../test/support/project");

const project = linkedProject();
afterAll(project.remove);

test("import and require give the very same exports", () => {
  project.write({
    "both.mjs": `
      import assert from "node:assert/strict";
      import { createRequire } from "node:module";
      import * as imported from "pipe-adverbs/combinators";
      assert.deepEqual({ ...imported }, { ...createRequire(import.meta.url)("pipe-adverbs/combinators") });
      console.log(imported.parse(imported.literal("same"), "same"));
    `,
  });
  expect(project.run("node", ["both.mjs"]).output).toBe("same\n");
});

test("the types give each rule's exact value", () => {
  project.write({
    "types.mts": `
      import { $codeUnit, $empty, atLeast0, atLeast1, cat, either, except, label, lazy, literal, meaning, opt,
        parse, where, type Rule } from "pipe-adverbs/combinators";

      type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
      declare function gives<Expected>(): <Value>($rule: Rule<Value>) => Same<Value, Expected>;
      const $number = cat($codeUnit, (unit) => meaning(Number(unit)));
      const $handWritten = (input: string) => ({ value: input ? 1 + 1 : null, remainder: input });

      gives<number>()($number) satisfies true;
      gives<string>()($number) satisfies false;
      gives<false>()($empty) satisfies true;
      gives<"a" | number>()(either(literal("a"), $number)) satisfies true;
      gives<number>()(either($handWritten)) satisfies true;
      gives<number | false>()(opt($number)) satisfies true;
      gives<number[][]>()(atLeast0(atLeast1($number))) satisfies true;
      gives<number>()(label("x", lazy(() => except($number, $empty)))) satisfies true;
      gives<string>()(cat($codeUnit, (unit) => where(unit > "a" && unit))) satisfies true;
      gives<number>()(meaning(new Map<string, number>().get("a"))) satisfies true;
      gives<[string, number]>()(cat($codeUnit, (key) => cat($number, (n) => meaning([key, n])))) satisfies true;
      gives<number[]>()(cat($handWritten, (n) => meaning(Array.of(n)))) satisfies true;
      parse($number, "1") satisfies number;
      export const wrap = <Value,>(value: Value) => meaning(value);

      // @ts-expect-error A body must give a rule.
      cat($codeUnit, (unit) => unit);
    `,
  });
  const flags = ["--strict", "--noEmit", "--module", "node20", "--lib", "es2022"];
  expect(project.run("tsc", [...flags, "types.mts"])).toMatchObject({ output: "", status: 0 });
});
