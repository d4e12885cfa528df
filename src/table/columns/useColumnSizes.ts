import { computed, type ComputedRef, shallowRef, type ShallowRef, useSlots } from 'vue'
import { useDisplay } from 'vuetify'
import { defineContext } from '../../host/useContext.ts'
import { useLiveSlots } from '../../host/useLiveSlots.ts'
import { useStable } from '../../host/useStable.ts'
import type { Layout } from '../layout/useLayout.ts'
import type { TableProps } from '../props.ts'
import type { Columns } from './useColumns.ts'
import { isWideTable, toWidths, unmeasuredWidth } from './widths.ts'

/** The width of the view, in pixels, until it can be measured. */
const ASSUMED_ROOM = 1440
/** With these slots the app draws every column of the rows or the header, or sizes them itself. */
const SLOTS_FOR_ALL_COLUMNS = ['item', 'headers', 'colgroup']

export interface ColumnSizes {
  /** A wide table knows its widths without measuring, and draws only the columns in view. */
  isWide: ComputedRef<boolean>
  /** The table has a layout, or the controls for one. */
  isArranged: ComputedRef<boolean>
  /** The width of the view. */
  room: ShallowRef<number>
  /** What the browser made of each column of an ordinary table, by id. */
  measured: ShallowRef<Map<string, number> | undefined>
  /** The width that a grip is being dragged to. */
  draft: ShallowRef<Record<string, number> | undefined>
  /** The columns whose widths the user has set. */
  chosenIds: ComputedRef<string[]>
  /** In pixels, by place. Empty until they are known. */
  widths: ComputedRef<number[]>
  /** The same without the draft. */
  settledWidths: ComputedRef<number[]>
}

export const sizesContext = /* @__PURE__ */ defineContext<ColumnSizes>('column sizes')

/** How wide each column is: as the user has set it, else as measured or, in a wide table, as its header says. */
export function useColumnSizes (props: Pick<TableProps, 'virtualColumns' | 'mobile'>, { tracks }: Columns, layout: Layout): ColumnSizes {
  const { mobile } = useDisplay(props)
  const slots = useLiveSlots(useSlots())
  const room = shallowRef(ASSUMED_ROOM)
  const measured = shallowRef<Map<string, number>>()
  const draft = shallowRef<Record<string, number>>()

  const isWide = computed(() => {
    const mustDrawAll = !props.virtualColumns || mobile.value || SLOTS_FOR_ALL_COLUMNS.some(name => name in slots.value)
    return !mustDrawAll && isWideTable(tracks.value)
  })
  const chosen = useStable(() => mobile.value || 'colgroup' in slots.value ? {} : { ...layout.current.value.widths })

  function widthsWith (given: Record<string, number>): number[] {
    if (!isWide.value && !measured.value) return []
    const usual = tracks.value.map(track => (isWide.value ? undefined : measured.value?.get(track.id)) ?? unmeasuredWidth(track))
    return toWidths(tracks.value, usual, given, room.value)
  }
  const settledWidths = useStable(() => widthsWith(chosen.value))

  return sizesContext.provide({
    isWide,
    isArranged: layout.isInUse,
    room,
    measured,
    draft,
    chosenIds: useStable(() => tracks.value.map(({ id }) => id).filter(id => Object.hasOwn(chosen.value, id))),
    widths: computed(() => draft.value ? widthsWith({ ...chosen.value, ...draft.value }) : settledWidths.value),
    settledWidths,
  })
}
