import { computed, type ComputedRef, shallowRef, type ShallowRef } from 'vue'
import { defineContext } from '../../host/useContext.ts'
import { useStable } from '../../host/useStable.ts'
import type { Markup } from '../base/useMarkup.ts'
import type { Columns } from './useColumns.ts'
import { toWidths, unmeasuredWidth } from './widths.ts'

export interface ColumnSizes {
  /** A wide table knows its widths without measuring, and draws only the columns in view. */
  isWide: ComputedRef<boolean>
  /** A feature has a plan for the columns. */
  isArranged: ComputedRef<boolean>
  /** The width that a grip is being dragged to. */
  draft: ShallowRef<Record<string, number> | undefined>
  /** The columns whose widths the user has set. */
  chosenIds: ComputedRef<string[]>
  /** Whether the user has set any width, or is setting one. */
  areChosen: () => boolean
  /** In pixels, by place. Empty until they are known. */
  widths: ComputedRef<number[]>
  /** The same without the draft. */
  settledWidths: ComputedRef<number[]>
}

export const sizesContext = /* @__PURE__ */ defineContext<ColumnSizes>('column sizes')

/** How wide each column is: as the user has set it, else as measured or, in a wide table, as its header says. */
export function useColumnSizes (columns: Columns, { slots, mobile }: Markup): ColumnSizes {
  const { plan, tracks, areMany: isWide, room, measured } = columns
  const draft = shallowRef<Record<string, number>>()
  const chosen = useStable(() => mobile.value || 'colgroup' in slots.value ? {} : { ...plan()?.widths })
  const chosenIds = useStable(() => tracks.value.map(({ id }) => id).filter(id => Object.hasOwn(chosen.value, id)))

  function widthsWith (given: Record<string, number>): number[] {
    if (!isWide.value && !measured.value) return []
    const usual = tracks.value.map(track => (isWide.value ? undefined : measured.value?.get(track.id)) ?? unmeasuredWidth(track))
    return toWidths(tracks.value, usual, given, room.value)
  }
  const settledWidths = useStable(() => widthsWith(chosen.value))

  return sizesContext.provide({
    isWide,
    isArranged: computed(() => plan() !== undefined),
    draft,
    chosenIds,
    areChosen: () => chosenIds.value.length > 0 || draft.value !== undefined,
    widths: computed(() => draft.value ? widthsWith({ ...chosen.value, ...draft.value }) : settledWidths.value),
    settledWidths,
  })
}
