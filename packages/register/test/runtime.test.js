const { run } = require("./support");

test("Node gets the runtime in one file, which its entries share", () => {
  const { output } = run({
    "app.mts": `import * as runtime from "pipe-adverbs/runtime";
      import * as contexts from "pipe-adverbs/contexts";
      import * as internal from "pipe-adverbs/runtime/internal";
      import * as ejected from "pipe-adverbs/runtime/ejected";
      import "pipe-adverbs/runtime/global";
      import { each } from "library";
      console.log(import.meta.resolve("pipe-adverbs/runtime/internal").endsWith(".node.mjs"));
      console.log(each === runtime.each, each === globalThis.Adverb.each);
      console.log(contexts.maybeContext === internal.maybeContext, ejected.runBlock === internal.runBlock);
      // A bundler renames one of two functions that have the same name.
      const names = [runtime, contexts, internal, ejected].flatMap(Object.values).map(({ name }) => name);
      console.log(names.filter((name) => /\\d/.test(name)));`,
    "node_modules/library/package.json": { type: "module", main: "index.js" },
    "node_modules/library/index.js": `export { each } from "pipe-adverbs/runtime";`,
  });
  expect(output).toBe("true\ntrue true\ntrue true\n[]\n");
});
