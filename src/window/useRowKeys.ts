import { toRaw } from 'vue'

export type KeyOf<T> = (row: T, index: number) => PropertyKey

/**
 * Gives rows their render keys, so that a component's state never passes from one row to another: the row's id, or,
 * without ids or once two rows have shared one, a key that belongs to the row object. Call the result for each render.
 */
export function useRowKeys<T> (idOf: (row: T) => unknown): () => KeyOf<T> {
  const objectKeys = new WeakMap<object, symbol>()
  let idsRepeat = false

  function objectKey (row: T): symbol | undefined {
    const raw = toRaw(row)
    if (!raw || typeof raw !== 'object') return undefined
    if (!objectKeys.has(raw)) objectKeys.set(raw, Symbol())
    return objectKeys.get(raw)
  }

  return () => {
    const taken = new Set<PropertyKey>()
    return (row, index) => {
      const id = idOf(row)
      const idKey = `id:${typeof id}:${id}`
      if (taken.has(idKey)) idsRepeat = true
      const key = id === undefined || idsRepeat ? objectKey(row) : idKey
      if (key === undefined || taken.has(key)) return `index:${index}`
      taken.add(key)
      return key
    }
  }
}
