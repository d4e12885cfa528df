import { toRaw } from 'vue'

/**
 * Gives rows their render keys, so that a component's state never passes from one row to another: the row's id, or,
 * without ids or once two rows have shared one, a key that belongs to the row object. Call the result for each render.
 */
export function useRowKeys<T> (idOf: (row: T) => unknown): () => (row: T, index: number) => PropertyKey {
  const ownKeys = new WeakMap<object, symbol>()
  let idsRepeat = false

  function ownKey (row: T): symbol | undefined {
    const raw = toRaw(row)
    if (!raw || typeof raw !== 'object') return
    if (!ownKeys.has(raw)) ownKeys.set(raw, Symbol())
    return ownKeys.get(raw)
  }

  return () => {
    const taken = new Set<PropertyKey>()
    return (row, index) => {
      const id = idOf(row)
      const idKey = `id:${typeof id}:${id}`
      idsRepeat ||= taken.has(idKey)
      const key = id === undefined || idsRepeat ? ownKey(row) : idKey
      if (!key || taken.has(key)) return `index:${index}`
      taken.add(key)
      return key
    }
  }
}
