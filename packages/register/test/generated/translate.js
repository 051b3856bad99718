// Translates a text as `register` would, with no file and no cache.
const { translate } = require("../../dist/translate");
const { compilePipes } = require("../../dist/translate/pipes");
const { emitWithTypeScript } = require("../../dist/translate/typescript");

const jobFor = (text, file, forcesCommonJs) => ({ text, file, declaredFormat: "module", forcesCommonJs });

const toEsModule = (text, file) => translate(jobFor(text, file, false)).source;

/** Most texts take the quick way by themselves, so the second sends them to TypeScript. */
const TO_COMMONJS = {
  CommonJS: (text, file) => translate(jobFor(text, file, true)).source,
  "CommonJS by TypeScript"(text, file) {
    const job = jobFor(text, file, true);
    return emitWithTypeScript(compilePipes(job), job).code;
  },
};

module.exports = { TO_COMMONJS, toEsModule };
