const { ROOT, linkedProject, projectAt } = require("../support/project");

const start = (args, env) => projectAt(ROOT).run("tsx", ["scripts/start.ts", ...args], env);

test("npm start prints the report on the lockfile", () => {
  expect(start([])).toMatchObject({ status: 0, stdout: expect.stringContaining("packages"), stderr: "" });
});

test("npm start -- FILE runs a file from where npm was called, with its arguments and exit code", () => {
  const project = linkedProject({
    "main.ts": `import { shout } from "./shout";
      console.log(await process.argv[2] |@maybe> shout(%));
      process.exitCode = 3;`,
    "shout.ts": "export const shout = (text: string) => text |> %.toUpperCase();",
  });
  const result = start(["main.ts", "hello"], { INIT_CWD: project.path() });
  project.remove();
  expect(result).toMatchObject({ status: 3, output: "HELLO\n" });
});

test("npm start names a file that is missing", () => {
  expect(start(["missing.ts"])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/no file .*missing\.ts/),
  });
});
