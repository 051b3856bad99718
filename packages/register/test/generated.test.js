// A child process runs the programs, since the compilers are much slower in Jest's sandbox.
const { checkGenerated, describeOnce } = require("./support");

describeOnce("once translated,", () => {
  test("the programs of the property test do what the reference does", () => {
    expect(checkGenerated("programs", 30, 1)).toBe("30 programs, 0 failures.\n");
  });

  test("modules that import each other do what they do in Node", () => {
    expect(checkGenerated("graphs", 25, 1)).toBe("25 graphs, 0 failures.\n");
  });
});
