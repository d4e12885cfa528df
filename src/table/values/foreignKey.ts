import { reader } from '../../source/property.ts'
import { isEmpty } from '../../source/typedValues.ts'
import { optionKey } from '../../source/valueKey.ts'
import { entriesOf, rawText } from '../../values/rawText.ts'
import type { Column } from '../columns/useColumns.ts'
import {
  cellField, type CellField, type FieldChange, hasOwnField, isObject, type Path, placeOfValue, toPath,
} from './cellField.ts'
import type { Choice } from './choice.ts'
import type { ColumnLabels } from './columnLabels.ts'

type Fields = Record<string | number, unknown>

/**
 * Where a `select` column's option lies in a row: as its value, as an object, or as a path into one. The object that stands
 * for the option is the "holder", such as `customer` for the key `customer.id` or the value `customer.name`.
 */
export interface ForeignKey extends CellField {
  /** The header's `value` gives a label, and not the option's value. */
  showsLabel: (row: unknown) => boolean
  /** The choice that an object in a cell stands for. Its title is empty if the object has none. */
  choiceOf: (holder: Fields) => Choice
  /** The objects in a row that stand for its options. */
  holdersIn: (row: unknown) => Fields[]
  /** Why the header cannot work on rows like this one. */
  findMistake: (row: unknown) => string | undefined
}

export const partsOf = (value: unknown): readonly unknown[] => entriesOf(value) ?? (isEmpty(value) ? [] : [value])

const lastName = (place: unknown): string | undefined =>
  typeof place === 'string' || Array.isArray(place) ? String(toPath(place).at(-1)) : undefined

const namesId = (name: string | undefined): boolean => /(^|_)id$|Id$|ID$/.test(name ?? '')

/** `samples` are some rows, which tell what a cell would hold if it were not empty. */
export function foreignKey (column: Column, labels: ColumnLabels, samples: () => readonly unknown[]): ForeignKey {
  const { key, header } = column
  const plain = cellField(column)
  const valuePlace = placeOfValue(column)
  const hasOwnValue = header.value !== undefined && header.value !== key
  const [readValue, readTitle] = [header.optionValue ?? 'value', header.optionTitle ?? 'title'].map(name => reader<never>(name))
  const titleName = lastName(header.optionTitle ?? 'title')

  const idOf = (holder: unknown): unknown => isObject(holder) ? readValue(holder as never) ?? holder.id : undefined

  function typical (row: unknown, read: (row: unknown) => unknown): unknown {
    return partsOf(read(row))[0] ?? samples().flatMap(sample => partsOf(read(sample)))[0]
  }

  function showsLabel (row: unknown): boolean {
    if (!hasOwnValue) return false
    if (hasOwnField(row, column)) return column.read(row) !== plain.read(row)
    const shown = typical(row, column.read)
    if (shown !== undefined && typeof shown !== 'string') return false
    if (valuePlace === undefined) return Boolean(header.options) && !Array.isArray(header.options)
    const listed = labels.options.listed()
    if (listed?.has(shown!)) return false
    const name = lastName(valuePlace)
    const isLabelByName = name === titleName || (namesId(lastName(key)) && !namesId(name))
    return Boolean(header.options) && (isLabelByName || [...listed?.values() ?? []].some(({ title }) => title === shown))
  }

  /** The path to the holder, if the key or the value reaches into one. */
  function holderPath (row: Fields): Path | undefined {
    const keyPath = toPath(key, row)
    const valuePath = valuePlace === undefined || !hasOwnValue ? [] : toPath(valuePlace, row)
    const isNamedAsId = [lastName(header.optionValue), 'id'].includes(lastName(key))
    const path = keyPath.length > 1 && isNamedAsId ? keyPath.slice(0, -1) : valuePath.slice(0, -1)
    if (path.length === 0 || !header.options) return undefined

    const holder = reader(path)(row)
    if (!hasOwnField(row, column)) return !hasOwnValue || showsLabel(row) ? path : undefined
    if (!isObject(holder)) return path
    // With `product.code` as its key, a column may well choose a tax code, and not a product.
    const isOtherThing = keyPath.length > 1 && lastName(key) !== 'id' && readTitle(holder as never) !== labels.find(idOf(holder))?.title
    return optionKey(idOf(holder)) === optionKey(plain.read(row)) && !isOtherThing ? path : undefined
  }

  function holderIn (row: unknown): Fields | undefined {
    const path = isObject(row) ? holderPath(row) : undefined
    const holder = path && reader(path)(row)
    return isObject(holder) ? holder : undefined
  }

  const read = (row: unknown): unknown => !hasOwnField(row, column) && showsLabel(row) ? idOf(holderIn(row)) ?? null : plain.read(row)

  /** The option's own object if it is like the `old` one, and else that with another id and label. */
  function toHolder (value: unknown, old: Fields | undefined, like = old): unknown {
    if (isEmpty(value) || isObject(value)) return value
    if (old && optionKey(idOf(old)) === optionKey(value)) return old
    const { option, title = String(value) } = labels.find(value) ?? {}
    const idName = like && readValue(like as never) !== undefined ? lastName(header.optionValue ?? 'value') : lastName(header.optionValue)
    const oldTitle = labels.find(idOf(like))?.title
    const labelName = hasOwnValue ? lastName(valuePlace) : Object.keys(like ?? {}).find(name => name === titleName || like?.[name] === oldTitle)
    const own = { [idName ?? 'id']: value, ...labelName && { [labelName]: title } }
    return option && Object.keys(own).every(name => name in option) ? option : { ...old, ...own }
  }

  function changes (row: Fields, value: unknown): FieldChange[] {
    const like = typical(row, read)
    if (isObject(like) && idOf(like) !== undefined) {
      const olds = partsOf(read(row)).filter(isObject)
      const oldFor = (part: unknown): Fields | undefined => olds.find(old => optionKey(idOf(old)) === optionKey(part))
      return plain.changes(row, Array.isArray(value) ? value.map(part => toHolder(part, oldFor(part), like)) : toHolder(value, olds[0], like))
    }
    const path = Array.isArray(value) ? undefined : holderPath(row)
    // A label's place never gets the value.
    const own: FieldChange[] = showsLabel(row) ? [[toPath(key, row), value]] : plain.changes(row, value)
    if (!path) return own
    const isKeyInside = toPath(key, row).length > 1
    const hasKey = hasOwnField(row, column) || idOf(holderIn(row) ?? { id: 0 }) === undefined
    return [...hasKey && !isKeyInside ? own : [], [path, toHolder(value, holderIn(row))]]
  }

  function choiceOf (holder: Fields): Choice {
    const value = idOf(holder)
    if (value === undefined) return { id: optionKey(holder), value: holder, title: rawText(holder) }
    return { id: optionKey(value), value, title: String(readTitle(holder as never) ?? ''), option: holder }
  }

  function findMistake (row: unknown): string | undefined {
    const [part] = partsOf(read(row))
    if (isObject(part) && idOf(part) === undefined) return 'holds objects in which its optionValue finds nothing. Set `optionValue` to their id'
    const isLost = part === undefined && !hasOwnField(row, column) && showsLabel(row) && !isEmpty(column.read(row))
    return isLost ? 'shows a label, and the rows have no value for it. Set `key` to the field or path that holds the option\'s value' : undefined
  }

  const holdersIn = (row: unknown): Fields[] => [...partsOf(read(row)), holderIn(row)].filter(isObject)
  return { read, changes, showsLabel, choiceOf, holdersIn, findMistake }
}
