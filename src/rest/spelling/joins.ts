// A parameter holds one condition. When it is wanted for a second, by the app's own `params` or by another filter, a
// join finds the values that say both.

/** An empty list means that no row passes both, and undefined that the parameter cannot say both. */
export type Join = (held: unknown[], added: unknown[]) => unknown[] | undefined

const DAY_IN_MS = 86_400_000
const ISO_DATE = /^\d{4}-\d{2}-\d{2}/
const HAS_ZONE = /T.*(Z|[+-]\d\d:?\d\d)$/i

function isIn (values: unknown[]): (value: unknown) => boolean {
  const texts = new Set(values.map(String))
  return value => texts.has(String(value))
}

/** For values of which a row must have one. */
export const intersection: Join = (held, added) => added.filter(isIn(held))

/** The same for a cell that holds a list. It may meet the two sets with different items, so one must lie within the other. */
export const subset: Join = (held, added) => {
  if (added.every(isIn(held))) return added
  return held.every(isIn(added)) ? held : undefined
}

/** For values that must all hold, or all be absent. */
export const union: Join = (held, added) => {
  const isHeld = isIn(held)
  return [...held, ...added.filter(value => !isHeld(value))]
}

/** For a value that must be the same. */
export const agreement: Join = (held, added) => String(held) === String(added) ? added : undefined

/** Negative if `a` comes first. Undefined where only the server's time zone would tell. */
function compare (a: string, b: string): number | undefined {
  if ([a, b].every(text => Number.isFinite(Number(text)))) return Number(a) - Number(b)
  if (![a, b].every(text => ISO_DATE.test(text) && Number.isFinite(Date.parse(text)))) return a < b ? -1 : 1

  const difference = Date.parse(a) - Date.parse(b)
  const isZoneUnknown = HAS_ZONE.test(a) !== HAS_ZONE.test(b)
  return isZoneUnknown && Math.abs(difference) < DAY_IN_MS ? undefined : difference
}

const bound = (sign: 1 | -1): Join => (held, added) => {
  const order = held.length === 1 ? compare(String(held[0]), String(added[0])) : undefined
  if (order === undefined) return undefined
  return order * sign > 0 ? held : added
}

/** For a lower bound. */
export const highest = bound(1)
/** For an upper bound. */
export const lowest = bound(-1)
