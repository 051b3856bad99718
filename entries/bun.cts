import plugin = require("@pipe-adverbs/bundlers/bun");

export = plugin;
