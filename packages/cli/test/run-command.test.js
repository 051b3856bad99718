// Each subcommand has its own tests.
const { linkedProject } = require("../../../test/support/project");
const { command } = require("../../eject/test/support");

let project;
beforeAll(() => (project = linkedProject({ "a.js": "1 |> f(%);" })));
afterAll(() => project.remove());

test.each([
  [["--help"], 0, /^Usage: pipe-adverbs eject[^]*\nUsage: pipe-adverbs lsp/],
  [["lsp", "-h"], 0, /^Usage: pipe-adverbs lsp/],
  [["lsp"], 2, /^The server needs --stdio/],
  [["lsp", "--socket=1"], 2, /^Unknown option '--socket'/],
  [["mirror", "-h", "--", "eject"], 0, /^Usage: pipe-adverbs mirror/],
  [["eject", "-v"], 0, /^\d+\.\d+\.\d+\n$/],
  [["toString"], 2, /^There is no command "toString"/],
  [["--dry-run", "--runtime", "global", "eject", "a.js"], 0, /Would change 1 of 1 file/],
])("%j ends with %i", (args, status, output) => {
  expect(command(project, ...args)).toMatchObject({ status, output: expect.stringMatching(output) });
});
