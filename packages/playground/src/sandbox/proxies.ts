// Nothing can be asked of a proxy without running its traps, so each is noted as it is made.
import { construct, weakGet, weakSet } from "./originals";

const targets = new WeakMap<object, object>();

export function noteProxies(): void {
  const { revocable } = Proxy;
  Proxy.revocable = (target, handler) => {
    const made = revocable(target, handler);
    weakSet(targets, made.proxy, target);
    return made;
  };
  const handler: ProxyHandler<ProxyConstructor> = Object.create(null);
  handler.construct = (original, args) => {
    const proxy: object = construct(original, args);
    weakSet(targets, proxy, args[0]);
    return proxy;
  };
  globalThis.Proxy = new Proxy(Proxy, handler);
}

/** The object behind `value`, if that is a proxy. */
export function targetOf(value: object): object | undefined {
  return weakGet(targets, value);
}
