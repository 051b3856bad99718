import transformer = require("@pipe-adverbs/jest");

// Node reads this line to learn which names an ES module may import.
exports.createTransformer = undefined;

export = transformer;
