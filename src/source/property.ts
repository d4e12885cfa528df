/** Vuetify's ways to name a part of an item: a path, a list of keys, a function, or `true` for the item itself. */
export type Property<T> = string | readonly (string | number)[] | ((item: T) => unknown) | boolean | null | undefined

/** A function that reads a property the way Vuetify's `item-value` and `item-title` do. */
export function reader<T> (property: Property<T>): (item: T) => unknown {
  if (typeof property === 'function') return property
  if (property === true) return item => item
  if (!property) return () => undefined

  const isPath = typeof property === 'string'
  const keys = isPath ? property.replace(/\[(\w+)\]/g, '.$1').replace(/^\./, '').split('.') : property
  return item => {
    if (!item || typeof item !== 'object') return undefined
    const direct = isPath ? (item as Record<string, unknown>)[property] : undefined
    if (direct !== undefined) return direct
    return keys.reduce<unknown>((part, key) => (part as Record<string, unknown> | undefined)?.[key], item)
  }
}
