const { rmSync, mkdtempSync, mkdirSync, realpathSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { dirname, join } = require("node:path");
const { decode, readSource } = require("@pipe-adverbs/disk/files");
const { readValidJson } = require("@pipe-adverbs/disk/json");
const { nearestConfig, readTsconfig } = require("@pipe-adverbs/disk/tsconfig");

let root;
beforeEach(() => (root = realpathSync(mkdtempSync(join(tmpdir(), "disk-")))));
afterEach(() => rmSync(root, { recursive: true }));

function write(name, content) {
  const file = join(root, name);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
  return file;
}

const utf16 = (text) => Buffer.from(text, "utf16le");

test("a byte-order mark gives the encoding, and is dropped", () => {
  const saved = [
    Buffer.from("é😀"),
    Buffer.from("\uFEFFé😀"),
    utf16("\uFEFFé😀"),
    utf16("\uFEFFé😀").swap16(),
  ];
  expect(saved.map(decode)).toEqual(["é😀", "é😀", "é😀", "é😀"]);
});

test("source in UTF-16 without a mark is refused", () => {
  expect(() => readSource(write("a.ts", utf16("let a;")))).toThrow(/a\.ts seems to be UTF-16/);
});

test("a config takes the options of its bases, in their order", () => {
  const base = write("node_modules/base/tsconfig.json", `{ "compilerOptions": { "a": 1, "b": 1 } }`);
  const local = write("local.json", utf16(`\uFEFF{ "compilerOptions": { "b": "//", "outDir": "out", }, }`));
  const config = write("app/tsconfig.json", `{ /* "a" */ "extends": ["base", "./none", "../local"] } // end`);
  expect(nearestConfig(join(root, "app/src/deep"))).toBe(config);
  expect(readTsconfig(config, readValidJson)).toEqual({
    compilerOptions: { a: 1, b: "//", outDir: join(root, "out") },
    files: [config, base, local],
    references: [],
  });
});

test("a mistake in a base is passed over, or else named", () => {
  write("base.json", `{ "compilerOptions": { "strict": true "target": "es2022" }`);
  const config = write("tsconfig.json", `{ "extends": "./base" }`);
  expect(readTsconfig(config).compilerOptions).toEqual({ strict: true, target: "es2022" });
  expect(() => readTsconfig(config, readValidJson)).toThrow(/base\.json is not valid JSON/);
});
