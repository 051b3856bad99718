import syntax = require("@pipe-adverbs/babel-plugin-syntax");

export = syntax;
