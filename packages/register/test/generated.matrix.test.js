const { checkGenerated, describeOnce } = require("./support");

describeOnce("many more generated", () => {
  test.each([
    ["programs", 300],
    ["graphs", 200],
  ])("%s keep their meaning", (kind, count) => {
    expect(checkGenerated(kind, count, 2)).toBe(`${count} ${kind}, 0 failures.\n`);
  });
});
