// The quick tests again, with typescript-eslint's parser as the host. support.js chooses it by this file's name.
describe("parser", () => void require("./parser.test"));
describe("blocks", () => void require("./blocks.test"));
describe("code paths", () => void require("./code-paths.test"));
describe("rules", () => void require("./rules.test"));
describe("traps", () => void require("./traps.test"));
