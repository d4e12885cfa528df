import { describe, toError } from '../../source/errors.ts'
import { booleanType } from '../../values/booleanType.ts'
import { dayType } from '../../values/dayType.ts'
import { instantType } from '../../values/instantType.ts'
import { numberType } from '../../values/numberType.ts'
import type { FormatOptions, ValueType } from '../../values/valueType.ts'
import type { Column } from '../columns/useColumns.ts'
import type { ValuesContext } from './types.ts'

/** What a header's `type`, `cellFormat` and `exact` come to. */
export interface ColumnFormat {
  /** The header, or `format-cells`, asks for a format. */
  isOn: boolean
  isExact: boolean
  locales: () => string[]
  /** The app's own `cellFormat`, if that is a function. */
  custom: ((value: unknown, row: unknown) => unknown) | undefined
  /** Undefined for text and options. It is made when it is first needed, as `Intl` is slow to start. */
  valueType: () => ValueType | undefined
  /** The same, or in a column that has none the one that suits a value. */
  typeFor: (value: unknown) => ValueType | undefined
  /** Why the `cellFormat` cannot be used. The type's default then stands in. */
  error: () => Error | undefined
}

export function columnFormat ({ key, type, header }: Column, { locales, translate, formatsCells }: ValuesContext): ColumnFormat {
  const given: unknown = header.cellFormat ?? (formatsCells && type !== undefined)
  const isExact = type === 'number' && header.exact === true
  let made: { locales: string[], types: Map<string, ValueType | undefined>, error?: Error } | undefined

  function make (name: string, options: FormatOptions | undefined): ValueType | undefined {
    if (name === 'number') return numberType(locales(), options as Intl.NumberFormatOptions, isExact)
    if (name === 'date') return dayType(locales(), options as Intl.DateTimeFormatOptions)
    if (name === 'datetime') return instantType(locales(), options as Intl.DateTimeFormatOptions)
    if (options) throw new Error('Options suit only the types number, date and datetime.')
    return name === 'boolean' ? booleanType(value => translate(value ? 'yes' : 'no')) : undefined
  }

  function typeNamed (name: string): ValueType | undefined {
    if (made?.locales !== locales()) made = { locales: locales(), types: new Map() }
    if (made.types.has(name)) return made.types.get(name)
    try {
      if (!['boolean', 'function', 'object'].includes(typeof given)) throw new Error(`It is ${describe(given)}, not true, options or a function.`)
      made.types.set(name, make(name, typeof given === 'object' ? given as FormatOptions : undefined))
    } catch (thrown) {
      made.error = new Error(`The cellFormat of "${key}" cannot be used. ${toError(thrown).message}`, { cause: thrown })
      made.types.set(name, make(name, undefined))
    }
    return made.types.get(name)
  }

  const hasOwnType = type !== undefined && type !== 'text' && type !== 'select'

  return {
    isOn: given !== false,
    isExact,
    locales,
    custom: typeof given === 'function' ? given as ColumnFormat['custom'] : undefined,
    valueType: () => hasOwnType ? typeNamed(type) : undefined,
    typeFor (value) {
      if (hasOwnType) return typeNamed(type)
      if (value instanceof Date) return typeNamed('datetime')
      if (typeof value === 'boolean') return typeNamed('boolean')
      return typeof value === 'number' || typeof value === 'bigint' ? typeNamed('number') : undefined
    },
    error () {
      if (typeof given === 'boolean' || typeof given === 'function') return undefined
      typeNamed(type ?? 'text')
      return made?.error
    },
  }
}
