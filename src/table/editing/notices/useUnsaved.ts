import { computed, nextTick, type Ref, shallowRef, watch, watchEffect } from 'vue'
import { rowsContext } from '../../rows/useRows.ts'
import type { Cell, CellCursor } from '../../cursor/usePosition.ts'
import type { Edit, Edits } from '../store/useEdits.ts'

export interface Notices {
  /** The edits that wait for the user. */
  unsaved: Readonly<Ref<Edit[]>>
  isSaving: Readonly<Ref<boolean>>
  /** The one that the user was last led to, or has come to. */
  led: Readonly<Ref<Edit | undefined>>
  /** Why a copy or a paste did nothing. It goes when the cursor moves. */
  complaint: Ref<string | undefined>
  announcement: Readonly<Ref<string>>
  announce: (text: string) => void
  /** Notes where an edit is made, to find it when its page is no longer in memory. */
  remember: (cell: Cell) => void
  /** Goes to the next unsaved cell, as far as the rows on show allow. */
  leadOn: () => void
}

const isAt = (edit: Edit, cell: Edit | undefined): boolean => edit.id === cell?.id && edit.key === cell?.key

/** What the user is told about edits. */
export function useNotices (edits: Edits, cursor: CellCursor): Notices {
  const rows = rowsContext.inject()
  const unsaved = computed(() => edits.all.value.filter(({ status }) => status !== 'saving'))
  const lastLed = shallowRef<Edit>()
  const complaint = shallowRef<string>()
  const announcement = shallowRef('')
  const places = new Map<unknown, { line: number, query: string }>()

  watch([() => cursor.cell.value?.id, () => cursor.cell.value?.key], () => {
    complaint.value = undefined
    const here = cursor.cell.value && edits.ofCell(cursor.cell.value)
    if (here) lastLed.value = here
  })

  // Another query or a refresh gives a row another line, which can be learnt only while its page is in memory.
  watchEffect(() => {
    for (const { id, item } of rows.paging() ? edits.all.value : []) {
      const line = rows.lineOf(item, 0)
      if (line !== undefined) places.set(id, { line, query: rows.key() })
    }
  }, { flush: 'post' })

  function leadOn (): void {
    const list = unsaved.value
    const edit = list[(list.findIndex(other => isAt(other, lastLed.value)) + 1) % list.length]
    lastLed.value = edit
    const place = places.get(edit.id)
    const mayBeThere = rows.paging() && edit.status !== 'removed' && place?.query === rows.key() && rows.at(place.line) === undefined
    const line = rows.lineOf(edit.item, place?.line ?? 0) ?? (mayBeThere ? place.line : undefined)
    if (line !== undefined) cursor.moveTo(line, edit.key)
  }

  return {
    unsaved,
    isSaving: computed(() => unsaved.value.length < edits.all.value.length),
    led: computed(() => unsaved.value.find(edit => isAt(edit, lastLed.value))),
    complaint,
    announcement,
    async announce (text) {
      // The same text again would not be spoken.
      announcement.value = ''
      await nextTick()
      announcement.value = text
    },
    remember ({ id, line }) {
      for (const other of places.keys()) if (edits.ofRow(other).length === 0) places.delete(other)
      places.set(id, { line, query: rows.key() })
    },
    leadOn,
  }
}
