// node test/property/long-run.js COUNT [SEED] compares COUNT programs with the interpreter. It compiles
// them in batches, which is several times as fast. Every fourth batch is compiled without `optimize`.
// One batch in 201 holds large programs, which take ten times as long as the small.
const fc = require("fast-check");
const { compile } = require("../support/compile");
const { compare } = require("./compare");
const { programs, smallPrograms } = require("./programs");

const BATCH = 50;
const [count, seed = 1] = process.argv.slice(2).map(Number);

async function main() {
  let [compared, mostMemory] = [0, 0];
  for (let batch = 0; compared < count; batch++) {
    const arbitrary = batch % 201 === 0 ? programs : smallPrograms;
    const sample = fc.sample(arbitrary, { numRuns: BATCH, seed: seed * 2 ** 20 + batch, unbiased: true });
    const options = { optimize: batch % 4 < 3 };
    await compare(sample, (source) => compile(source, { options }));
    compared += sample.length;
    mostMemory = Math.max(mostMemory, process.memoryUsage.rss());
    if (compared % 50_000 === 0 || compared >= count)
      console.log(`${compared} programs, no difference, at most ${Math.round(mostMemory / 1e6)} MB in use`);
  }
}

main();
