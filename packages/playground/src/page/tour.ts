import type { Source } from "../messages";

export interface Lesson extends Omit<Source, "optimize"> {
  /** Names the lesson in a link. */
  id: string;
  title: string;
  /** Backticks mark code. */
  text: string;
}

// A `// =>` comment gives what the line before it prints. The tests check each.
export const TOUR: Lesson[] = [
  {
    id: "maybe",
    title: "maybe",
    text: "`|>` hands a value to the next step, which calls it `%`. An adverb says how: `|@maybe>` runs its body only if the value is there. The body, tinted here, is the whole rest of the pipeline. Beside each step are its values of `%`, and after `→` what the last step gave.",
    language: "js",
    code: `const cityOf = (user) =>
  user
    |@maybe> %.address
    |@maybe> %.city
    |> %.toUpperCase();

console.log(cityOf({ address: { city: "Oslo" } })); // => OSLO
console.log(cityOf({ name: "Bo" })); // => undefined
console.log(cityOf(null)); // => null
`,
  },
  {
    id: "each",
    title: "each",
    text: "`|@each>` runs its body once for each item, and joins the lists that the body gives. So every later step sees one item at a time, and can still use the name `order`. Put the cursor on another operator to see its body.",
    language: "js",
    code: `const orders = [
  { id: 7, items: ["tea", "jam"] },
  { id: 8, items: ["rye"] },
];

const labels = orders
  |@each: order> order.items
  |@each> %.toUpperCase()
  |> [\`\${order.id} \${%}\`];

console.log([...labels]); // => ["7 TEA", "7 JAM", "8 RYE"]
`,
  },
  {
    id: "collect",
    title: "Collecting",
    text: "A later step sees only one item, so the adverb that collects stands first: `list`, `map` or `sum`. To go on with the whole result, end the pipeline with parentheses.",
    language: "js",
    code: `import { list, map, sum } from "pipe-adverbs/runtime";

const prices = [4, 15, 20];

const high = prices
  |@list> % > 10 ? [%] : [];

const total = high
  |@sum> % * 1.25
  |> Math.round(%);

const text = (high
  |@map> "$" + %
) |> %.join(" and ");

console.log(total); // => 44
console.log(text); // => $15 and $20
`,
  },
  {
    id: "lazy",
    title: "Laziness",
    text: "`|@each>` is lazy: nothing runs until something asks for a value. `|@first>` asks for just one, so the source may be endless. Delete the lines after `squares`, and the values turn dashed: they show what would flow.",
    language: "js",
    code: `import { first } from "pipe-adverbs/runtime";

function* naturals() {
  for (let n = 1; ; n++) yield n;
}

const squares = naturals()
  |@each> [% * %];

const found = squares
  |@first> % > 10 ? [%] : [];

console.log(found); // => 16
`,
  },
  {
    id: "await",
    title: "await",
    text: "Unlike in a callback, an `await` in a step belongs to the function around the pipeline. `|@concurrently(2)>` runs two bodies at a time. This example is TypeScript: its types are removed, not checked.",
    language: "ts",
    code: `import { concurrently } from "pipe-adverbs/runtime";

async function load(id: number) {
  await new Promise((done) => setTimeout(done, 100));
  return { name: \`user \${id}\` };
}

const nameOf = async (id?: number) =>
  id
    |@maybe> await load(%)
    |> %.name;

const names = [1, undefined, 3]
  |@concurrently(2)> await nameOf(%);

console.log(await names); // => ["user 1", undefined, "user 3"]
`,
  },
  {
    id: "custom",
    title: "Your adverb",
    text: "A step means `adverb(input, topic => rest)`, so any function of that shape is an adverb. This one catches what the rest of the pipeline throws. For the built-in ones, `optimize` writes plain tests and loops instead.",
    language: "js",
    code: `const orElse = (fallback) => (input, body) => {
  try {
    return body(input);
  } catch {
    return fallback;
  }
};

const portIn = (text) =>
  text
    |@orElse(80)> JSON.parse(%)
    |> %.port;

console.log(portIn('{"port": 3000}')); // => 3000
console.log(portIn("{oops")); // => 80
`,
  },
  {
    id: "blocks",
    title: "Blocks",
    text: "With several steps that may fail, a branch or a loop, write a context block. Under `Result`, each `=*` takes the value out of a success, or ends the block with the failure. Under `maybe`, it ends the block at `null` or `undefined`.",
    language: "js",
    code: `import { Result } from "pipe-adverbs/contexts";

const prices = { tea: 4, jam: 6 };
const priceOf = (sku) =>
  sku in prices
    ? Result.ok(prices[sku])
    : Result.error("no " + sku);

const totalOf = (skus) => in @Result {
  let total = 0;
  for (const sku of skus) {
    if (sku === "bag") continue;
    const price =* priceOf(sku);
    total += price;
  }
  return total;
};

console.log(totalOf(["tea", "bag", "jam"]));
// => {ok: true, value: 10}
console.log(totalOf(["tea", "egg"]));
// => {ok: false, error: "no egg"}
`,
  },
];
