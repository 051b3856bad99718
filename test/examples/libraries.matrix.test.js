// The examples with other libraries. run.test.js checks what they print.
const { cpSync } = require("node:fs");
const { pipeTsc } = require("../../packages/typescript/test/support/cases");
const { ROOT, linkedProject, projectAt } = require("../support/project");

const project = linkedProject();
cpSync(projectAt(ROOT).path("examples"), project.path("examples"), { recursive: true });
afterAll(project.remove);

test("pipe-tsc accepts the examples, and declares the types that their comments give", () => {
  project.write({
    "examples/total.ts": project.read("examples/7-results.ts").replace(/^@AsyncResult/m, "export $&"),
  });
  const flags = ["--noEmit", "false", "--declaration", "--emitDeclarationOnly", "--outDir", "types"];
  expect(pipeTsc(project, "--project", "examples", ...flags)).toMatchObject({ output: "", status: 0 });

  // The order of a union differs between versions of TypeScript.
  const sorted = (text) =>
    text.replace(/"[^"]*"( \| "[^"]*")+/g, (union) => union.split(" | ").sort().join(" | "));
  const declared = (name) => sorted(project.read(`types/${name}.d.ts`));
  expect(declared("total")).toContain('Promise<Result<number, "no order" | "no price" | "over the limit">>;');
  expect(declared("libraries/neverthrow")).toContain(
    'Result<number, "no number" | "no variable" | "too large">;',
  );
  expect(declared("libraries/effect")).toContain('Effect<number, "busy" | "no file", never>;');
  expect(declared("libraries/rxjs")).toContain("totals: Observable<string | number>;");
  expect(declared("libraries/batching")).toContain("other: string): Query<string[]>;");
});

test("neverthrow and Effect run a million rounds", () => {
  project.write({
    "long.ts": `
      import { Effect } from "effect";
      import { sizeOf } from "./examples/libraries/effect.ts";
      import { add } from "./examples/libraries/neverthrow.ts";
      const many = (item: string) => Array(1_000_000).fill(item);
      console.log("long:", add([...many("0"), "7"]), Effect.runSync(sizeOf(many("a.txt"))));`,
  });
  const { output } = project.run("node", ["--import", "pipe-adverbs/register", "long.ts"]);
  expect(output).toContain("long: Ok { value: 7 } 1000000\n");
});
