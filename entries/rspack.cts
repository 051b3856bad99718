import plugin = require("@pipe-adverbs/bundlers/rspack");

export = plugin;
