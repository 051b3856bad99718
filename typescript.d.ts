import plugin = require("./dist/typescript.cjs");

export = plugin;
