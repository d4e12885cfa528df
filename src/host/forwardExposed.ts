import type { Ref } from 'vue'

/** An object for `expose` with our own members and, behind them, those of the wrapped input. */
export function forwardExposed (own: object, wrapped: Readonly<Ref<object | undefined>>): object {
  // `$el`, `$props` and Vue's flags stay ours.
  const holder = (key: string | symbol): object => key in own || /^[$_]/.test(String(key)) ? own : wrapped.value ?? own
  return new Proxy(own, {
    has: (_, key) => key in holder(key),
    get: (_, key) => Reflect.get(holder(key), key),
    set: (_, key, value) => Reflect.set(holder(key), key, value),
  })
}
