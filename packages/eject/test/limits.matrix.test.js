// Up to the parser's 160 steps, a pipeline is ejected, or else refused with its position.
const { linkedProject, ROOT } = require("../../../test/support/project");

const INLINE_STEPS = { plain: "|> g(%, %)", pausedMaybe: "|@maybe> await %" };
const CALLBACK_STEPS = { maybe: "|@maybe> %.a", method: "|@g.h> %.a", pausedMap: "|@map> await %" };
const GENERATOR_STEPS = {
  pausedList: "|@list> [await %]",
  pausedMethod: "|@g.h: { a }> (yield this.b + % + a)",
  pausedConcurrently: "|@concurrently(2)> g(await %)",
};

const filesOf = (folder, steps, count) =>
  Object.entries(steps).map(([name, step]) => [
    `${folder}/${name}.ts`,
    `import { concurrently, list, map } from "pipe-adverbs/runtime";
export async function* f(x, g) {
  return x${`\n    ${step}`.repeat(count)};
}`,
  ]);

// The limit is that of the stack, so this takes a real process.
test("each kind of step reaches the limit that the manual gives, and past that the error has a position", () => {
  const project = linkedProject(
    Object.fromEntries([
      ...filesOf("a", GENERATOR_STEPS, 60),
      ...filesOf("a", CALLBACK_STEPS, 100),
      ...filesOf("b", INLINE_STEPS, 160),
      ...filesOf("c", GENERATOR_STEPS, 160),
    ]),
  );
  const { status, stderr } = project.run(process.execPath, [`${ROOT}/dist/pipe-adverbs.cjs`, "eject", "."]);
  project.remove();
  const faults = stderr.match(/^\w\/.*/gm);
  expect(status).toBe(1);
  expect(faults.length).toBeGreaterThan(0);
  for (const fault of faults) expect(fault).toMatch(/^c\/\w+\.ts:\d+:\d+: .* nested too deeply/);
});
