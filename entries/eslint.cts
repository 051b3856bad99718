import plugin = require("@pipe-adverbs/eslint-plugin");

export = plugin;
