/** What a column holds. A `date` is a calendar day, `YYYY-MM-DD`, and a `datetime` an instant. */
export type ColumnType = 'text' | 'number' | 'date' | 'datetime' | 'boolean' | 'select'

const COLUMN_TYPES: ColumnType[] = ['text', 'number', 'date', 'datetime', 'boolean', 'select']

/** An app's headers may have a `type` that means something else to it. */
export const toColumnType = (name: unknown): ColumnType | undefined => COLUMN_TYPES.find(type => type === name)
