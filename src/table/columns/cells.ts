import { mergeProps, normalizeClass } from 'vue'
import { toUnit } from '../../host/toUnit.ts'
import type { Attributes, TableColumn } from '../base/types.ts'

const CONTROL_ROLES = new Map<string | undefined, string>([['data-table-select', 'select-row'], ['data-table-expand', 'expanded-row']])

/** The props that Vuetify gives the cells of a column. `cell-props` may override them. */
export function columnProps (column: TableColumn, mobile: boolean): Attributes {
  const { key, title, width, maxWidth } = column
  const { align, indent, fixed, fixedOffset, fixedEndOffset, lastFixed, firstFixedEnd, nowrap } = column
  const role = CONTROL_ROLES.get(key)
  return {
    align, indent, fixed, fixedOffset, fixedEndOffset, lastFixed, firstFixedEnd, nowrap,
    ...mobile ? {} : { width, maxWidth },
    class: role && `v-data-table__td--${role}`,
    noPadding: role !== undefined,
    empty: key === 'data-table-group' && width === 0 && !title,
  }
}

/** Turns those props into the attributes of a plain `td` that Vuetify's styles apply to. */
export function cellAttributes (props: Attributes): Attributes {
  const { align, fixed, fixedOffset, fixedEndOffset, lastFixed, firstFixedEnd, noPadding, nowrap, empty, ...others } = props
  const { indent, height, width, maxWidth, tag, ...attributes } = others
  const side = fixed === true ? 'start' : fixed
  const modifiers = {
    fixed: side === 'start',
    'fixed-end': side === 'end',
    'last-fixed': lastFixed,
    'first-fixed-end': firstFixedEnd,
    'no-padding': noPadding,
    nowrap,
    empty,
    [`align-${align ?? 'start'}`]: true,
  }
  const lengths = Object.entries({
    height,
    width,
    maxWidth,
    left: side === 'start' ? fixedOffset || undefined : undefined,
    right: side === 'end' ? fixedEndOffset || undefined : undefined,
    paddingInlineStart: indent || undefined,
  }).filter(([, length]) => length != null).map(([name, length]) => [name, toUnit(length)])

  return {
    ...attributes,
    class: normalizeClass([
      'v-data-table__td',
      Object.keys(modifiers).filter(name => modifiers[name]).map(name => `v-data-table-column--${name}`),
      attributes.class,
    ]),
    ...lengths.length ? { style: [Object.fromEntries(lengths), attributes.style] } : {},
  }
}

/** Vuetify 3 and 4 pin to the left and the right, whichever way the text runs. */
export function mirroredPin ({ fixed, fixedOffset, fixedEndOffset }: TableColumn): Attributes | undefined {
  if (!fixed) return undefined
  return fixed === 'end' ? { right: 'auto', left: toUnit(fixedEndOffset) } : { left: 'auto', right: toUnit(fixedOffset) }
}

/** A column with what all of its cells have in common, worked out once. */
export interface CellColumn {
  column: TableColumn
  read: (row: unknown) => unknown
  /** Undefined for a value that is shown as Vuetify prints it. */
  show: ((value: unknown, row: unknown) => string) | undefined
  props: Attributes
  attributes: Attributes
  /** Set if each cell holds only its value: the attributes for a number, and for anything else. */
  plain?: { number: Attributes, text: Attributes }
}

/** What a row draws: a column's cell, or an empty one that spans the columns out of view. */
export type RowPart = CellColumn | { column?: undefined, attributes: Attributes }

export interface CellOptions {
  read: CellColumn['read']
  show: CellColumn['show']
  isMobile: boolean
  /** The app draws the cells or gives them props. */
  isCustom: boolean
  added: Attributes
}

export function toCellColumn (column: TableColumn, { read, show, isMobile, isCustom, added }: CellOptions): CellColumn {
  const props = mergeProps(columnProps(column, isMobile), added)
  const attributes = cellAttributes(props)
  const holdsOnlyValue = !isCustom && !isMobile && !CONTROL_ROLES.has(column.key)
  const number = { ...attributes, class: `${attributes.class} v-infinite-table__number` }
  return { column, read, show, props, attributes, plain: holdsOnlyValue ? { number, text: { ...attributes } } : undefined }
}
