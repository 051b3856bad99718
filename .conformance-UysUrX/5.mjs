import { asyncMaybe } from "pipe-adverbs/contexts";
const cityOf = (user) =>
  (async () => {
    const found = await later(user);
    /* istanbul ignore next */
    if (found === null || found === void 0) return found;
    const city = await (await later(found.address))?.city;
    /* istanbul ignore next */
    if (city === null || city === void 0) return city;
    return city.toUpperCase();
  })();
assert.deepEqual(
  [
    await cityOf({
      address: {
        city: "oslo",
      },
    }),
    await cityOf({}),
    await cityOf(null),
  ],
  ["OSLO", undefined, null],
);
