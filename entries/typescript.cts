import plugin = require("@pipe-adverbs/typescript");
export = plugin;
