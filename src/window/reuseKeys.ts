/**
 * Turns rows' keys into render keys, such that the rows after a jump take over the elements of those before it: new
 * text costs a browser far less than new elements. `mayReuse` must be false if an element could hold state of its row.
 */
export function reuseKeys (): (rowKeys: PropertyKey[], mayReuse: () => boolean) => PropertyKey[] {
  let drawn = new Map<PropertyKey, number>()
  let next = 0

  return (rowKeys, mayReuse) => {
    const isJump = !rowKeys.some(key => drawn.has(key))
    const spare = isJump && mayReuse() ? [...drawn.values()] : []
    const keys = rowKeys.map((key, at) => drawn.get(key) ?? spare[at] ?? next++)
    drawn = new Map(rowKeys.map((key, at) => [key, keys[at]]))
    return keys
  }
}
