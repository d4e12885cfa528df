/** A length as Vuetify takes it: a bare number, or a string of one, is pixels. */
export function toUnit (length: unknown): string | undefined {
  if (length == null || length === '') return undefined
  return Number.isNaN(Number(length)) ? String(length) : `${length}px`
}
