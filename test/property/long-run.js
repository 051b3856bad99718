// node test/property/long-run.js COUNT [SEED] [WAY…] sends COUNT generated programs through the six usual ways, or
// through those named. It shrinks and prints the first few failures of each way, and ends with one line of totals.
const { compare, generateCases, shrink } = require("./compare");
const { USUAL_WAYS, WAYS } = require("./ways");

/** `pipe-tsc` starts once for each batch, and holds all of it in memory. */
const BATCH = 5000;
const SHOWN = 3;

async function main([count, seed = "1", ...chosen]) {
  const names = chosen.length > 0 ? chosen : Object.keys(USUAL_WAYS);
  if (!(count > 0) || !/^\d+$/.test(seed) || !names.every((name) => WAYS[name])) {
    return console.error(`Usage: long-run.js COUNT [SEED] [${Object.keys(WAYS).join(" | ")}]…`);
  }
  const failed = Object.fromEntries(names.map((name) => [name, 0]));
  let [done, characters, longest, mostMemory] = [0, 0, 0, 0];

  while (done < count) {
    const cases = generateCases(Math.min(BATCH, count - done), seed * 2 ** 12 + done / BATCH);
    for (const name of names) {
      const failures = await compare(cases, WAYS[name]);
      for (const failure of failures.slice(0, Math.max(0, SHOWN - failed[name]))) {
        const { testCase, fault } = await shrink(failure, WAYS[name]);
        const number = done + cases.indexOf(failure.testCase) + 1;
        console.log(`Program ${number} fails under ${name}. Shrunk, it is:\n${testCase.source}\n${fault}\n`);
      }
      failed[name] += failures.length;
      mostMemory = Math.max(mostMemory, process.memoryUsage.rss());
    }
    done += cases.length;
    for (const { source } of cases)
      [characters, longest] = [characters + source.length, Math.max(longest, source.length)];
  }

  const tally = names.map((name) => `${name} ${failed[name]}`).join(", ");
  const sizes = `${Math.round(characters / done)} characters on average and ${longest} at most`;
  console.log(`${done} programs of ${sizes}, in ${Math.round(mostMemory / 1e6)} MB. Failures: ${tally}.`);
  if (Object.values(failed).every((failures) => failures === 0)) process.exitCode = 0;
}

process.exitCode = 1;
main(process.argv.slice(2));
