const { gzipSync } = require("node:zlib");
const { buildSync } = require("esbuild");
const { compile } = require("@pipe-adverbs/compile");
const { linkedProject } = require("../../../test/support/project");

test("a bundle with a block, Result.ok and Result.error grows by under 700 bytes", () => {
  const source = `import { Result } from "pipe-adverbs/contexts";
    export const half = (input) => in @Result { const n =* input; return* n % 2 ? Result.error(n) : Result.ok(n / 2); };`;
  const project = linkedProject({ "main.mjs": compile(source, { filename: "main.mjs" }).code });
  const options = { entryPoints: [project.path("main.mjs")], bundle: true, minify: true, format: "esm" };
  const [withRuntime, alone] = ["bundle", "external"].map(
    (packages) => gzipSync(buildSync({ ...options, packages, write: false }).outputFiles[0].contents).length,
  );
  project.remove();
  expect(withRuntime - alone).toBeLessThan(700);
});
