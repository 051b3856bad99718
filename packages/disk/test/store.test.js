const fs = require("node:fs");
const { tmpdir } = require("node:os");
const { dirname, join } = require("node:path");
const { Store } = require("../dist/store");

const KEY = { name: "a", inputs: "1" };
const asRoot = process.geteuid() === 0 ? test : test.skip;

let folder, store;
beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), "pipe-adverbs-"));
  store = new Store(folder);
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

const files = () =>
  fs
    .readdirSync(folder, { recursive: true })
    .map((name) => join(folder, name))
    .filter((path) => fs.lstatSync(path).isFile());

describe("the store", () => {
  test("keeps one value for a name, and gives it only for the same inputs", () => {
    store.set(KEY, "old");
    store.set({ ...KEY, inputs: "2" }, "né😀");
    expect([store.get(KEY), new Store(folder).get({ ...KEY, inputs: "2" })]).toEqual([undefined, "né😀"]);
    expect(files()).toHaveLength(1);
  });

  test.each([
    ["is empty", (file) => fs.truncateSync(file, 0)],
    ["is cut short", (file) => fs.truncateSync(file, fs.statSync(file).size - 1)],
    [
      "has changed",
      (file) => fs.writeFileSync(file, fs.readFileSync(file, "utf8").replace("value", "vague")),
    ],
    ["others may write", (file) => fs.chmodSync(file, 0o666)],
    ["is a link", (file) => (fs.renameSync(file, `${file}.real`), fs.symlinkSync(`${file}.real`, file))],
  ])("refuses and replaces an entry that %s", (_, damage) => {
    store.set(KEY, "value");
    damage(files()[0]);
    expect(store.get(KEY)).toBeUndefined();
    store.set(KEY, "new");
    expect(store.get(KEY)).toBe("new");
  });

  asRoot("refuses an entry of another user", () => {
    store.set(KEY, "value");
    fs.chownSync(files()[0], 65534, 65534);
    expect(store.get(KEY)).toBeUndefined();
  });

  test("refuses the entry of one name under another", () => {
    store.set(KEY, "a");
    const [first] = files();
    store.set({ ...KEY, name: "b" }, "b");
    fs.copyFileSync(
      files().find((file) => file !== first),
      first,
    );
    expect(store.get(KEY)).toBeUndefined();
  });

  test("leaves no draft where it cannot write", () => {
    store.set(KEY, "value");
    const [file] = files();
    fs.rmSync(file);
    fs.mkdirSync(file);
    store.set(KEY, "value");
    expect([store.get(KEY), files()]).toEqual([undefined, []]);
  });

  test("removes the oldest files of a full shelf", () => {
    store.set(KEY, "value");
    const [entry] = files();
    const [oldest, newer] = [1, 2].map((time) => {
      const file = join(dirname(entry), `file-${time}`);
      fs.writeFileSync(file, "");
      fs.truncateSync(file, 3 * 2 ** 20);
      fs.utimesSync(file, time, time);
      return file;
    });
    new Store(folder).set(KEY, "new");
    expect([oldest, newer, entry].map(fs.existsSync)).toEqual([false, true, true]);
  });
});
