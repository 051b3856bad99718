import { find } from "ix/iterable";
import * as lfi from "lfi";
import { first } from "pipe-adverbs/runtime";
import { USERS, contestOn, type User } from "../chains.mts";

const isWanted = (user: User): boolean => user.isActive && user.id > 20;

export const contest = contestOn(USERS, 100_000, {
  adverbs: (users) => users |@first> %.isActive && %.id > 20 ? [%] : [] |@each> [%.name],
  "by hand"(users) {
    for (const user of users) if (user.isActive && user.id > 20) return user.name;
    return undefined;
  },
  "array methods": (users) => users.find(isWanted)?.name,
  ...("find" in [].values() && { "native helpers": (users) => users.values().find(isWanted)?.name }),
  IxJS: (users) => find(users, { predicate: isWanted })?.name,
  lfi: (users) => lfi.get(lfi.find(isWanted, users)).name,
});
