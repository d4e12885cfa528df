import { computed, toRaw } from 'vue'
import { defineContext } from '../../host/useContext.ts'
import { reader } from '../../source/property.ts'
import { toId } from '../../source/valueKey.ts'
import { NewRow } from './newRow.ts'
import type { TableProps } from './props.ts'
import type { Selectable } from './types.ts'

/** How one row is told from another. */
export interface Identity {
  /** A row's `item-value`, as the row has it. */
  readId: (row: unknown) => unknown
  /** The same as a key for a Map. Undefined if the row has none. */
  idOf: (row: unknown) => unknown
  /** The id, or for a row that has none the row itself. */
  keyOf: (row: unknown) => unknown
  /** Equal for selected or expanded values that mean the same row. */
  idOfValue: (value: unknown) => unknown
  toSelectable: (row: unknown) => Selectable
}

export const identityContext = /* @__PURE__ */ defineContext<Identity>('identity')

export function useIdentity (props: Pick<TableProps, 'items' | 'source' | 'itemValue' | 'itemSelectable' | 'returnObject'>): Identity {
  const readValue = computed(() => reader(props.itemValue))
  const readSelectable = computed(() => reader(props.itemSelectable))
  const readId = (row: unknown): unknown => row === undefined || row instanceof NewRow ? undefined : readValue.value(row)
  const idOf = (row: unknown): unknown => toId(readId(row))
  const lacksIds = computed(() => {
    const hasLocalRows = !props.source && props.items.length > 0
    return hasLocalRows && idOf(props.items[0]) === undefined
  })

  function idOfValue (value: unknown): unknown {
    if (!value || typeof value !== 'object') return value
    // Two local rows without ids are two rows, even when they hold the same.
    if (lacksIds.value) return toRaw(value)
    const id = props.returnObject ? idOf(value) : undefined
    return id ?? toId(value)
  }

  function toSelectable (row: unknown): Selectable {
    const selectable = row instanceof NewRow ? false : readSelectable.value(row)
    return { value: props.returnObject ? row : readId(row) ?? row, selectable: selectable === undefined || Boolean(selectable) }
  }

  return identityContext.provide({ readId, idOf, keyOf: row => idOf(row) ?? toRaw(row), idOfValue, toSelectable })
}
