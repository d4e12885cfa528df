import { type Property, reader } from '../../source/property.ts'

/** Stands for a row that is being entered, and holds the values that it starts with. It has no id. */
export class NewRow {
  [field: string]: unknown
}

/** Reads a part of a row. The app's functions are written for whole rows, so none is given a new one. */
export function rowReader (property: Property<never>): (row: unknown) => unknown {
  const read = reader(property as Property<unknown>)
  return typeof property === 'function' ? row => row instanceof NewRow ? undefined : read(row) : read
}
