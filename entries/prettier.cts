import plugin = require("@pipe-adverbs/prettier-plugin");

export = plugin;
