// Copied into a project, where it runs the cases of cases.json with that project's Node and Babel.
import * as babel from "@babel/core";
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";

Object.assign(globalThis, {
  assert,
  later: (value) => new Promise((resolve) => setTimeout(resolve, 1, value)),
  opaque: (value) => value,
  async collect(iterable) {
    const values = [];
    for await (const value of iterable) values.push(value);
    return values;
  },
});

const { es5, optimize } = JSON.parse(process.argv[2]);

function compile({ source, filename, ts, jsx, decorators }) {
  return babel.transformSync(source.replaceAll("@pipe-adverbs/runtime", "pipe-adverbs/runtime"), {
    filename,
    configFile: false,
    highlightCode: false,
    plugins: [
      ["pipe-adverbs/babel", { optimize }],
      decorators && ["@babel/plugin-proposal-decorators", { version: "2023-11" }],
    ].filter(Boolean),
    presets: [
      es5 && ["@babel/preset-env", { modules: false, targets: "ie 11" }],
      jsx && ["@babel/preset-react", { runtime: "classic", pragma: "h", development: false }],
      ts && "@babel/preset-typescript",
    ].filter(Boolean),
  }).code;
}

let passed = 0;
for (const [index, testCase] of JSON.parse(readFileSync("cases.json", "utf8")).entries()) {
  try {
    if (testCase.errorLine) {
      assert.throws(() => compile(testCase), new RegExp(`> +${testCase.errorLine} \\|`));
    } else {
      writeFileSync(`case-${index}.mjs`, compile(testCase));
      await import(`./case-${index}.mjs`);
    }
    passed++;
  } catch (error) {
    console.log(`${testCase.name}\n${error}\n`);
  }
}
console.log(`${passed} passed`);
