import plugin = require("@pipe-adverbs/eslint-plugin");

// Node reads this line to learn which names an ES module may import.
exports.configs = exports.meta = exports.parser = exports.rules = undefined;

export = plugin;
