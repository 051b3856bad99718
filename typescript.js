// tsserver ignores `exports`, and looks for "pipe-adverbs/typescript" here.
module.exports = require("./dist/typescript.cjs");
