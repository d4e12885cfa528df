import { computed, type ComputedRef, effectScope, type Ref, type ShallowRef, watch } from 'vue'
import { type Chunk, type LoadingChunk, useChunk } from '../../host/useChunk.ts'
import { defineContext } from '../../host/useContext.ts'
import type { Markup } from '../base/useMarkup.ts'
import type { Columns } from '../columns/useColumns.ts'
import type { ViewModels } from '../layout/useStoredView.ts'
import type { TableProps } from '../base/props.ts'
import type * as Code from './index.ts'
import type { AddOns, TableParts } from './types.ts'

export const ADD_ONS: Chunk<typeof Code> = { fetch: () => import('./index.ts') }

export interface LoadingAddOns extends LoadingChunk<typeof Code> {
  /** Undefined until they have started. They then stay, whatever is switched off. */
  current: Readonly<Ref<AddOns | undefined>>
  /** The table would look or act wrong without them, so it has no columns yet, and skeletons for rows. */
  isAwaited: ComputedRef<boolean>
  /** Starts them as soon as the table needs them. */
  startWith: (table: TableParts) => void
}

export interface AddOnsOptions {
  current: ShallowRef<AddOns | undefined>
  markup: Markup
  columns: Columns
  models: ViewModels
  onError: (error: Error) => void
}

export const addOnsContext = /* @__PURE__ */ defineContext<LoadingAddOns>('add-ons')

/** The context of one add-on, for the components that are drawn only once it has started. */
export function addOnContext<Name extends keyof AddOns> (name: Name): { inject: () => AddOns[Name] } {
  return { inject: () => addOnsContext.inject().current.value![name] }
}

/** Loads filters, the column layout, the window of columns, editing and polling for a table that uses any of them. */
export function useAddOns (props: TableProps, { current, markup, columns, models, onError }: AddOnsOptions): LoadingAddOns {
  const chunk = useChunk(ADD_ONS, onError)
  const scope = effectScope()

  const hasControls = (): boolean =>
    Boolean(props.showFilters || props.resizable || props.reorderable || props.showColumnMenu || props.save)
  const hasLayout = (): boolean => Object.keys(models.columnLayout.model.value ?? {}).length > 0
  const shapesTable = (): boolean => hasControls() || hasLayout() || columns.areMany.value

  // Rows that are on show stay, unless so many columns have come that drawing them all would freeze the page.
  const isAwaited = computed((wasAwaited: boolean = true) => {
    const isOnItsWay = !chunk.code.value && !chunk.error.value && !chunk.isFromServer
    return isOnItsWay && (columns.areMany.value || (wasAwaited && shapesTable()))
  })

  function startWith (table: TableParts): void {
    const filtersLocally = (): boolean => !props.source && table.query.forLocalRows().filters?.length !== 0
    const mirrorsPins = (): boolean => markup.isRtl.value && columns.tracks.value.some(({ side }) => side)
    const isWanted = (): boolean => shapesTable() || filtersLocally() || mirrorsPins() || table.live.isLive.value
    chunk.loadWhen(isWanted)
    watch(() => isWanted() && chunk.code.value, code => {
      if (code) current.value ??= scope.run(() => code.useAddOnParts(table))
    }, { immediate: true })
  }

  return addOnsContext.provide({ ...chunk, current, isAwaited, startWith })
}
