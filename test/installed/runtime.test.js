// The runtime away from the compiler: under a library, in two copies, and in an old browser.
const { readdirSync } = require("node:fs");
const { dirname, join } = require("node:path");
const { createContext, runInContext } = require("node:vm");
const { filesIn } = require("../support/docs");
const { ROOT, projectAt } = require("../support/project");
const { TARBALL, installProject } = require("./support/project");

function pack(project, destination, ...args) {
  const { stdout } = project.run("npm", ["pack", ...args, "--json", "--pack-destination", destination]);
  return join(destination, JSON.parse(stdout)[0].filename);
}

describe("a library", () => {
  let tarballs;
  beforeAll(() => {
    const folder = dirname(TARBALL);
    const runtime = pack(projectAt(ROOT), folder, "--workspace=@pipe-adverbs/runtime");
    const library = installProject([runtime, TARBALL, "rolldown@1"]);
    library.write({
      "package.json": {
        name: "library",
        version: "1.0.0",
        exports: "./dist/index.mjs",
        files: ["dist"],
        dependencies: { "@pipe-adverbs/runtime": require(`${ROOT}/packages/runtime/package.json`).version },
      },
      "rolldown.library.mjs": filesIn("docs/bundlers.md")["rolldown.library.mjs"],
      "src/index.js": `import { defineAdverb } from "@pipe-adverbs/runtime";
        export { asyncEach, concurrently, each, list, maybe } from "@pipe-adverbs/runtime";
        export { iteratorContext } from "@pipe-adverbs/runtime/contexts";
        export const pairs = (numbers) => in @Iterator { const n =* numbers; yield* [n, n]; };
        export const doubled = (numbers) => numbers |@each> [%] |@each> [% * 2];
        export const twice = defineAdverb(function* (n, body) { return [yield* body(n), yield* body(n + 1)]; });
        export const pausedUnder = async (adverb, input) => input |@adverb> [await %];`,
    });
    expect(library.run("rolldown", ["--config", "rolldown.library.mjs"])).toMatchObject({ status: 0 });
    tarballs = [runtime, pack(library, folder)];
  });

  test("brings its users the runtime and nothing else", () => {
    const user = installProject(tarballs);
    user.write({
      "app.mjs": `import { doubled, pairs, pausedUnder, twice } from "library";
        console.log(...doubled([1, 2]), ...pairs([5]), await pausedUnder(twice, 1));`,
    });
    expect(user.run("node", ["app.mjs"]).output).toBe("2 4 5 5 [ [ 1 ], [ 2 ] ]\n");
    const installed = Object.keys(JSON.parse(user.read("package-lock.json")).packages);
    expect(installed).toEqual(["", "node_modules/@pipe-adverbs/runtime", "node_modules/library"]);
  });

  test("works with an application that has another copy of the runtime", () => {
    const user = installProject([...tarballs, TARBALL]);
    user.write({
      "app.mjs": `import assert from "node:assert/strict";
        import * as theirs from "library";
        import * as ours from "pipe-adverbs/runtime";
        assert.notEqual(theirs.each, ours.each);
        const thrice = ours.defineAdverb(function* (n, body) { return yield* body(n * 3); });

        assert.deepEqual(1 |@theirs.twice> await %, [1, 2]);
        assert.deepEqual(await theirs.pausedUnder(thrice, 1), [3]);
        assert.equal(1 |@theirs.maybe> await % + 1, 2);
        assert.deepEqual([...([1, 2] |@theirs.each> [await %])], [1, 2]);
        assert.deepEqual([...(await theirs.pausedUnder(ours.each, [1, 2]))], [1, 2]);
        assert.deepEqual([...(theirs.doubled([1] |@each> [%, 2]) |@each> theirs.doubled([%]))], [4, 8]);
        assert.deepEqual([1, 2] |@theirs.list> [await %] |@each> theirs.pairs([%]), [1, 1, 2, 2]);
        assert.deepEqual(await ([1, 2] |@theirs.concurrently(2)> await % |@thrice> await %), [3, 6]);
        assert.deepEqual([...in @theirs.iteratorContext { yield* in @Iterator { yield 1; }; }], [1]);
        for await (const n of [7] |@theirs.asyncEach> [await %] |@asyncEach> [%]) console.log(n);`,
    });
    expect(user.run("node", ["--import", "pipe-adverbs/register", "app.mjs"]).output).toBe("7\n");
  });
});

describe("older browsers", () => {
  let project;
  beforeAll(() => {
    const babel = ["core", "preset-env", "preset-typescript"].map((name) => `@babel/${name}@7`);
    project = installProject([
      TARBALL,
      ...babel,
      "webpack@5",
      "webpack-cli@7",
      "babel-loader@10",
      "core-js@3",
      "terser-webpack-plugin@5",
      "acorn@8",
    ]);
  });

  test("the runtime is ES2022", () => {
    const folder = project.path("node_modules/pipe-adverbs/dist/packages/runtime/dist/esm");
    const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".js"));
    const args = ["--ecma2022", "--module", "--silent", ...files.map((file) => join(folder, file))];
    expect(files).toContain("index.js");
    expect(project.run("acorn", args)).toMatchObject({ status: 0, output: "" });
  });

  test("the recipe gives ES5, which runs without the newer built-ins", async () => {
    const { "babel.config.json": babel, "webpack.es5.js": webpack } = filesIn("docs/setup.md");
    project.write({
      "babel.config.json": babel,
      "webpack.es5.js": webpack,
      "src/index.js": `import { concurrently, defineAdverb, list, sum } from "pipe-adverbs/runtime";
        const twice = defineAdverb(function* (n, body) { return yield* body(n * 2); });
        async function main() {
          const lazy = new Set([1, 2]) |@each> [%, %] |@each> [% |@maybe> % + 1];
          const found = [...lazy, 5 |@twice> await %, await (Promise.resolve(6) |@awaiting> %)];
          for await (const n of [7] |@asyncEach> [await %]) found.push(n);
          found.push([1, 2] |@sum> % * 2, [8] |@list> [%, %], await ([9] |@concurrently(2)> await %));
          found.push(...in @Iterator { const n =* [1]; yield n; }, await in @Promise { return* 2; });
          for await (const n of in @AsyncIterator { await 0; yield 3; }) found.push(n);
          return found.join();
        }
        main().then(done, done);`,
    });
    expect(project.run("webpack", ["--config", "webpack.es5.js"])).toMatchObject({ status: 0 });
    expect(project.run("acorn", ["--ecma5", "--silent", "dist/main.js"])).toMatchObject({
      status: 0,
      output: "",
    });

    const result = await new Promise((done) => {
      const page = createContext({ done, setTimeout });
      for (const name of [
        "Symbol",
        "Promise",
        "Map",
        "Set",
        "WeakMap",
        "WeakSet",
        "Reflect",
        "Proxy",
        "globalThis",
      ]) {
        runInContext(`delete this.${name}`, page);
      }
      runInContext(project.read("dist/main.js"), page);
    });
    expect(result).toBe("2,2,3,3,10,6,7,6,8,8,9,1,2,3");
  });
});
