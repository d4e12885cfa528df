import { type Ref, shallowRef } from 'vue'
import { defineContext } from '../../host/useContext.ts'

/** The columns that the user can reach, whether or not they are drawn at the moment. */
export interface ShownColumns {
  /** Their keys from start to end, `data-table-select` and its like among them. Empty until the body has rendered. */
  keys: Ref<string[]>
  /** The column that stays drawn wherever the view goes. */
  kept: Ref<string | undefined>
  /** Scrolls a column into view, clear of the pinned ones. Its cells are drawn by the next tick. */
  reveal: (key: string, row: HTMLElement) => void
  /** A row's cell in a column, if it is drawn. */
  cellIn: (row: HTMLElement, key: string) => HTMLElement | undefined
  keyOf: (cell: HTMLElement) => string | undefined
}

export const shownColumnsContext = /* @__PURE__ */ defineContext<ShownColumns>('shown columns')

export function useShownColumns (): ShownColumns {
  const keys = shallowRef<string[]>([])
  const cellIn = (row: HTMLElement, key: string): HTMLElement | undefined =>
    row.children[keys.value.indexOf(key)] as HTMLElement | undefined
  return shownColumnsContext.provide({
    keys,
    kept: shallowRef(),
    reveal: (key, row) => cellIn(row, key)?.scrollIntoView({ block: 'nearest', inline: 'nearest' }),
    cellIn,
    keyOf: cell => keys.value[(cell as HTMLTableCellElement).cellIndex],
  })
}
