import { type Property, reader } from '../../source/property.ts'
import { optionKey } from '../../source/valueKey.ts'

/** A row as Vuetify's selects describe it, in their slots and events. */
export interface Option<T> {
  type: 'item' | 'divider' | 'subheader'
  /** Tells the row from the others. Dividers and subheaders may repeat, so they have none; nor has a value without a row. */
  key?: string
  title: string
  value: unknown
  props: Record<string, unknown>
  raw: T
}

export interface OptionFields<T> {
  itemTitle: Property<T>
  itemValue: Property<T>
  itemProps: Property<T>
  itemType?: Property<T>
}

export const isObject = (value: unknown): value is object => Object(value) === value

/** A function that reads a row the way Vuetify's selects do. A row that has no value goes by its title. */
export function optionReader<T> (fields: OptionFields<T>, onNoValue?: (row: T) => void): (row: T) => Option<T> {
  const { itemTitle, itemValue, itemProps, itemType } = fields
  const [readTitle, readValue, readProps, readType] = [itemTitle, itemValue, itemProps, itemType].map(reader)

  return raw => {
    const own = readProps(raw)
    const props = { title: readTitle(raw) ?? raw, value: readValue(raw), ...isObject(own) && own }
    const stated = readType(raw)
    const type = stated === 'divider' || stated === 'subheader' ? stated : 'item'
    const key = type === 'item' ? optionKey(props.value ?? raw) : undefined
    if (props.value === undefined) {
      props.value = props.title
      if (type === 'item' && isObject(raw)) onNoValue?.(raw)
    }
    return { type, key, title: String(props.title), value: props.value, props, raw }
  }
}

/** A row of the list of selected values. It carries its option, since some of those values have no row. */
export class SelectedRow<T> {
  constructor (readonly option: Option<T>) {}
}

/** Stands for a value whose row is not known. */
export function bareOption<T> (value: unknown, title = String(value)): Option<T> {
  return { type: 'item', title, value, props: { title, value }, raw: value as T }
}

export const isEnabled = (option: Option<unknown>): boolean => option.type === 'item' && !option.props.disabled
