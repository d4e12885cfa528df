import { type ComputedRef, inject, type InjectionKey, type ShallowRef, type Slots } from 'vue'
import type { Translate } from '../host/useMessages.ts'
import type { Table } from './useTable.ts'

/** What the parts of one table share. */
export interface TableContext extends Table {
  /** Changes only when the parent gives other slot functions, so a row renders again only then. */
  slots: ShallowRef<Slots>
  /** The parent's `@event:row` or `@event:groupHeader` listeners, as listeners for that element. */
  listenersFor: (suffix: string, payload: unknown) => Record<string, unknown>
  /** The failure that a line stands for, and how to try again. */
  failureAt: (line: number) => { error: Error, retry: () => void, start: number, end: number } | undefined
  /** The parent says so, or there are no rows to show yet. */
  isLoading: ComputedRef<boolean>
  translate: Translate
}

export const tableKey: InjectionKey<TableContext> = /* @__PURE__ */ Symbol('InfiniteDataTable')

export const useTableContext = (): TableContext => inject(tableKey)!
