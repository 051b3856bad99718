// node packages/register/test/generated/run.js programs|graphs COUNT SEED
const { checkGraphs } = require("./graphs");
const { checkPrograms } = require("./programs");

const [kind, count, seed] = process.argv.slice(2);
const check = { programs: checkPrograms, graphs: checkGraphs }[kind];

check(Number(count), Number(seed)).then((reports) => {
  for (const report of reports) console.log(`${report}\n`);
  console.log(`${count} ${kind}, ${reports.length} failures.`);
});
