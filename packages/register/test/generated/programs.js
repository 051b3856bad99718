// Sends the programs of the property test through `register`'s translation.
const { parse } = require("@pipe-adverbs/parser");
const { marksOf } = require("@pipe-adverbs/parser/meaning");
const { compare, generateCases, shrink } = require("../../../../test/property/compare");
const { TO_COMMONJS, toEsModule } = require("./translate");

const wayOf = (translate) => ({
  build: (cases, project) =>
    cases.map(({ source, isTyped }) => {
      try {
        return translate(source, project.path(isTyped ? "case.ts" : "case.js"));
      } catch (error) {
        return error;
      }
    }),
});

/** The property test runs ES modules, so this gives one that runs `code` and passes on what `source` exports. */
function asEsModule(code, source) {
  const requests = [...new Set(code.match(/(?<=require\()"[^"]+"/g))];
  const names = source.match(/(?<=\bexport (const|(async )?function)[ *]+)\w+/g) ?? [];
  return `${requests.map((request, index) => `import * as module_${index} from ${request};`).join("\n")}
    const $modules = { ${requests.map((request, index) => `${request}: module_${index}`)} }, $exports = {};
    (function (require, exports) {\n${code}\n}).call($exports, (request) => $modules[request], $exports);
    ${names.map((name) => `export const ${name} = $exports.${name};`).join("\n")}
    ${/\bexport default\b/.test(source) ? "export default $exports.default;" : ""}`;
}

function awaitsAtTopLevel({ source, isTyped }) {
  const { program } = parse(source, { sourceType: "module", plugins: isTyped ? ["typescript"] : ["jsx"] });
  return marksOf(program).topLevelAwait;
}

const WAYS = [
  ["an ES module", wayOf(toEsModule)],
  ...Object.entries(TO_COMMONJS).map(([name, convert]) => [
    name,
    { ...wayOf((source, file) => asEsModule(convert(source, file), source)), skips: awaitsAtTopLevel },
  ]),
];

/** Gives a report of each failure. */
async function checkPrograms(count, seed) {
  const cases = generateCases(count, seed);
  const reports = [];
  for (const [name, way] of WAYS) {
    for (const failure of (await compare(cases, way)).slice(0, 3)) {
      const { testCase, fault } = await shrink(failure, way);
      reports.push(`As ${name}, this fails:\n${testCase.source}\n${fault.replace(/\/\/# sourceMap.*/, "")}`);
    }
  }
  return reports;
}

module.exports = { checkPrograms };
