import type { Reading } from './typedText.ts'

export type FormatOptions = Intl.NumberFormatOptions | Intl.DateTimeFormatOptions

/**
 * One type of value, in one format and language. What takes a stored value gives undefined for one that is not of the
 * type, such as "n/a" among numbers, and is never given an empty one.
 */
export interface ValueType {
  name: 'number' | 'date' | 'datetime' | 'boolean'
  /** As `save` gets it. */
  normalize: (value: unknown) => unknown
  /** Equal for values that mean the same, as `'12.0'` and 12 do. */
  compared: (value: unknown) => unknown
  /** In the column's format, or the type's default. */
  show: (value: unknown) => string | undefined
  /** For a field. It loses nothing that a user could type. */
  write: (value: unknown) => string | undefined
  /** For the clipboard, where the column has no format. */
  plain: (value: unknown) => string | undefined
  /** Reads what a user has typed or pasted over an `old` value. `show` is how the cell would show a value. */
  parse: (text: string, cell?: { old: unknown, show: (value: unknown) => string }) => Reading<unknown>
  /** Values whose texts have between them every word that `show` writes. */
  samples: () => unknown[]
  /** A text that `parse` reads, for a message. */
  example: () => string
  /** What `show` formats with. A number without options has none, and shows every digit. */
  format?: Intl.NumberFormat | Intl.DateTimeFormat
  /** The time zone of instants, if it is not the user's. */
  zone?: string
}
