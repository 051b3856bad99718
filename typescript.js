// tsserver ignores `exports`, and looks for "pipe-adverbs/typescript" here.
// It does follow `typesVersions`, which must therefore lead here too.
module.exports = require("./dist/typescript.cjs");
