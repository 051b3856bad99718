// The manual's lines in a real Neovim. Set NEOVIM to its path, or have micromamba to install it.
const { filesIn } = require("../support/docs");
const { TARBALL, installProject, mustRun } = require("../installed/support/project");

const SESSION = `
local function messages()
  return vim.tbl_map(function(each)
    return (each.lnum + 1) .. ":" .. (each.col + 1) .. " " .. each.message
  end, vim.diagnostic.get(0))
end
local function wait_for(text)
  vim.wait(120000, function() return table.concat(messages()):find(text, 1, true) ~= nil end)
  return messages()
end

local seen = { errors = wait_for("nope") }
local client = vim.lsp.get_clients()[1]
local function ask(method, word, more)
  vim.fn.search(word)
  local params = vim.lsp.util.make_position_params(0, client.offset_encoding)
  return client:request_sync(method, vim.tbl_extend("force", params, more or {}), 120000).result
end
seen.hover = ask("textDocument/hover", "%").contents.value

vim.fn.writefile({ "export const user = Date.now() |> { age: % };" }, "src/user.ts")
seen.errorsAfterWrite = wait_for("age")

vim.lsp.util.apply_workspace_edit(ask("textDocument/rename", "found", { newName = "it" }), client.offset_encoding)
seen.renamed = vim.api.nvim_buf_get_lines(0, 1, 2, true)[1]
vim.fn.writefile({ vim.json.encode(seen) }, "seen.json")
client:stop()
`;

test("Neovim shows errors and types, follows the disk, and renames", () => {
  const project = installProject([TARBALL, "typescript@7"]);
  project.write({
    "init.lua": filesIn("docs/editor.md")["init.lua"],
    "session.lua": SESSION,
    "tsconfig.json": { compilerOptions: { strict: true, module: "preserve" } },
    "src/user.ts": "export const user = Date() |> { name: % };\n",
    "src/a.ts": 'import { user } from "./user";\r\n"é😀"; user |@maybe: found> [%.nope, found];\r\n',
  });
  if (!process.env.NEOVIM) mustRun(project, "micromamba create -qy -p ./.nvim -c conda-forge nvim");
  const home = project.path(".home");
  const { output } = project.run(
    process.env.NEOVIM ?? project.path(".nvim/bin/nvim"),
    ["--headless", "-n", "-i", "NONE", "-u", "init.lua", "src/a.ts", "+luafile session.lua", "+qall!"],
    { XDG_CONFIG_HOME: home, XDG_DATA_HOME: home, XDG_STATE_HOME: home, XDG_CACHE_HOME: home },
  );
  expect(output).not.toMatch(/error/i);
  // Neovim counts columns in bytes.
  expect(JSON.parse(project.read("seen.json"))).toEqual({
    errors: ["2:35 Property 'nope' does not exist on type '{ name: string; }'."],
    hover: expect.stringMatching(/%: \{\s+name: string;/),
    errorsAfterWrite: ["2:35 Property 'nope' does not exist on type '{ age: number; }'."],
    renamed: '"é😀"; user |@maybe: it> [%.nope, it];',
  });
});
