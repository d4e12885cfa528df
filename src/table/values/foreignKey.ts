import { reader } from '../../source/property.ts'
import { isEmpty } from '../../source/typedValues.ts'
import { optionKey } from '../../source/valueKey.ts'
import { entriesOf, rawText } from '../../values/rawText.ts'
import type { Column } from '../columns/useColumns.ts'
import {
  cellField, type CellField, type FieldChange, type Fields, isObject, type Path, placeOfValue, showsKey, toPath,
} from './cellField.ts'
import type { Choice } from './choice.ts'
import type { ColumnLabels } from './columnLabels.ts'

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
  const hasOwnValue = !showsKey(column)
  const [readValue, readTitle] = [header.optionValue ?? 'value', header.optionTitle ?? 'title'].map(name => reader<never>(name))
  const idName = lastName(header.optionValue) ?? 'value'
  const titleName = lastName(header.optionTitle ?? 'title')

  const idOf = (holder: unknown): unknown => isObject(holder) ? readValue(holder as never) ?? holder.id : undefined
  const isSameId = (holder: Fields, value: unknown): boolean => optionKey(idOf(holder)) === optionKey(value)

  function typical (row: unknown, read: (row: unknown) => unknown): unknown {
    const filled = isEmpty(read(row)) ? samples().find(sample => !isEmpty(read(sample))) : row
    return filled === undefined ? undefined : partsOf(read(filled))[0]
  }

  /** Where a row has no field of the key, only the names and the options tell what the header's `value` reads. */
  function readsLabel (shown: unknown): boolean {
    const isText = shown === undefined || typeof shown === 'string'
    if (!header.options || !isText || labels.listed?.has(String(shown))) return false
    if (valuePlace === undefined) return !labels.listed
    const name = lastName(valuePlace)
    const isLabelByName = name === titleName || (namesId(lastName(key)) && !namesId(name))
    return isLabelByName || [...labels.listed?.values() ?? []].some(({ title }) => title === shown)
  }

  function showsLabel (row: unknown): boolean {
    if (!hasOwnValue) return false
    return plain.hasOwn(row) ? column.read(row) !== plain.read(row) : readsLabel(typical(row, column.read))
  }

  /** With `product.code` as its key, a column may well choose a tax code, and not a product. */
  function isHolderOf (holder: Fields, value: unknown, isKeyInside: boolean): boolean {
    const isSureByKey = !isKeyInside || lastName(key) === 'id'
    return isSameId(holder, value) && (isSureByKey || readTitle(holder as never) === labels.find(value)?.title)
  }

  /** The path to the holder, if the key or the value reaches into one. */
  function holderPath (row: Fields): Path | undefined {
    const keyPath = toPath(key, row)
    const isKeyInside = keyPath.length > 1 && [idName, 'id'].includes(String(keyPath.at(-1)))
    const valuePath = hasOwnValue && valuePlace !== undefined ? toPath(valuePlace, row) : []
    const path = (isKeyInside ? keyPath : valuePath).slice(0, -1)
    if (path.length === 0 || !header.options) return undefined
    // The key `customer_id` names the holder of `customer.name`, but not that of `order.customerName`.
    const isNamedByKey = key.toLowerCase().startsWith(String(path.at(-1)).toLowerCase())
    if (!plain.hasOwn(row)) return isKeyInside || (isNamedByKey && showsLabel(row)) ? path : undefined
    const holder = reader(path)(row)
    return !isObject(holder) || isHolderOf(holder, plain.read(row), isKeyInside) ? path : undefined
  }

  function holderIn (row: unknown): Fields | undefined {
    const path = isObject(row) ? holderPath(row) : undefined
    const holder = path && reader(path)(row)
    return isObject(holder) ? holder : undefined
  }

  function read (row: unknown): unknown {
    const hasOnlyLabel = hasOwnValue && !plain.hasOwn(row) && showsLabel(row)
    return hasOnlyLabel ? idOf(holderIn(row)) ?? null : plain.read(row)
  }

  /** An option's id and label, under the names that they have in a holder `like` the one to make. */
  function fieldsFor (value: unknown, like: Fields = {}): Fields {
    const title = labels.find(value)?.title ?? String(value)
    const oldTitle = labels.find(idOf(like))?.title
    const isLabelField = (name: string): boolean => name === titleName || (oldTitle !== undefined && like[name] === oldTitle)
    const labelName = hasOwnValue && valuePlace ? lastName(valuePlace) : Object.keys(like).find(isLabelField)
    const goesByOptionValue = idName in like || (header.optionValue !== undefined && !('id' in like))
    return { ...labelName && { [labelName]: title }, [goesByOptionValue ? idName : 'id']: value }
  }

  /** The option's own object if it has those fields, and else the `old` holder with them. */
  function toHolder (value: unknown, old: Fields | undefined, like = old): unknown {
    if (isEmpty(value) || isObject(value)) return value
    if (old && isSameId(old, value)) return old
    const [fields, option] = [fieldsFor(value, like), labels.find(value)?.option]
    return option && Object.keys(fields).every(name => name in option) ? option : { ...old, ...fields }
  }

  /** For a cell that holds objects, such as this one. */
  function asObjects (row: Fields, value: unknown, like: Fields): unknown {
    const olds = partsOf(read(row)).filter(isObject)
    if (!Array.isArray(value)) return toHolder(value, olds[0], like)
    return value.map(part => toHolder(part, olds.find(old => isSameId(old, part)), like))
  }

  function changes (row: Fields, value: unknown): FieldChange[] {
    const like = typical(row, read)
    if (isObject(like) && idOf(like) !== undefined) return plain.changes(row, asObjects(row, value, like))

    // A label's place never gets the value.
    const own: FieldChange[] = showsLabel(row) ? [[toPath(key, row), value]] : plain.changes(row, value)
    const path = Array.isArray(value) ? undefined : holderPath(row)
    if (!path) return own
    const hasKeyBeside = plain.hasOwn(row) && toPath(key, row).length === 1
    return [...hasKeyBeside ? own : [], [path, toHolder(value, holderIn(row))]]
  }

  function choiceOf (holder: Fields): Choice {
    const value = idOf(holder)
    if (value === undefined) return { id: optionKey(holder), value: holder, title: rawText(holder) }
    return { id: optionKey(value), value, title: String(readTitle(holder as never) ?? ''), option: holder }
  }

  function findMistake (row: unknown): string | undefined {
    const [part] = partsOf(read(row))
    if (isObject(part) && idOf(part) === undefined) return 'holds objects in which its optionValue finds nothing. Set `optionValue` to their id'
    const isLost = part === undefined && !plain.hasOwn(row) && showsLabel(row) && !isEmpty(column.read(row))
    return isLost ? 'shows a label, and the rows have no value for it. Set `key` to the field or path that holds the option\'s value' : undefined
  }

  const holdersIn = (row: unknown): Fields[] => [...partsOf(read(row)), holderIn(row)].filter(isObject)
  return { read, hasOwn: plain.hasOwn, changes, showsLabel, choiceOf, holdersIn, findMistake }
}
