// Prints the minified bytes that one more everyday pipeline adds to a bundle, beside the same with array methods.
import { buildSync } from "esbuild";
import { compile } from "pipe-adverbs/compile";

const TARGET = 220;

type Pair = [adverbs: string, methods: string];

/** By how many array methods do the same work. */
const PIPELINES: Record<string, Pair[]> = {
  "one method": [
    ["xs |@map> %.name", "xs.map((x) => x.name)"],
    ["xs |@filter> %.isActive", "xs.filter((x) => x.isActive)"],
    ["xs |@find> %.id === id", "xs.find((x) => x.id === id)"],
    ["xs |@sum> %.price * %.count", "xs.reduce((total, x) => total + x.price * x.count, 0)"],
    ["xs |@list> %.lines", "xs.flatMap((x) => x.lines)"],
  ],
  "several methods": [
    ["xs |@list> %.isPaid ? [%.id] : []", "xs.filter((x) => x.isPaid).map((x) => x.id)"],
    ["[...xs |@each> %.isPaid ? [%.id] : []]", "xs.filter((x) => x.isPaid).map((x) => x.id)"],
    [
      "xs |@sum> %.lines |@sum> %.price",
      "xs.flatMap((x) => x.lines).reduce((total, x) => total + x.price, 0)",
    ],
    [
      "xs |@list> %.lines |@each> %.inStock ? [%.sku] : []",
      "xs.flatMap((x) => x.lines).filter((line) => line.inStock).map((line) => line.sku)",
    ],
  ],
};

const IMPORTS = 'import { filter, find, list, map, sum } from "pipe-adverbs/runtime";';

function sizeOf(expression: string, copies: number): number {
  const functions = Array<string>(copies).fill(`(xs, id) => ${expression}`);
  const { code } = compile(`${IMPORTS} export default [${functions.join()}];`);
  const stdin = { contents: code, resolveDir: import.meta.dirname };
  const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false });
  return outputFiles[0].contents.length;
}

/** The first copy brings in the runtime. The function around each further one is not the pipeline's. */
function addedBy(expression: string): number {
  const withFunction = (body: string): number => sizeOf(body, 2) - sizeOf(body, 1);
  return withFunction(expression) - withFunction("xs");
}

function show(label: string, [ours, theirs]: number[]): void {
  console.log(`${label.padEnd(54)}${String(ours).padStart(4)} bytes, array methods ${theirs}`);
}

for (const [group, pairs] of Object.entries(PIPELINES)) {
  const sizes = pairs.map((pair) => pair.map(addedBy));
  for (const [index, [adverbs]] of pairs.entries()) show(adverbs, sizes[index]);
  const mean = (side: number): number =>
    Math.round(sizes.reduce((total, pair) => total + pair[side], 0) / sizes.length);
  show(`Mean for ${group} (target: ${TARGET} bytes)`, [mean(0), mean(1)]);
}
