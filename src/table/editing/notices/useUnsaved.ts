import { computed, type Ref, shallowRef, watch, watchPostEffect } from 'vue'
import { useMessages } from '../../../host/useMessages.ts'
import { editingTexts } from '../../../locale/english/editingTexts.ts'
import { includes } from '../../../source/numbers.ts'
import { isEmpty } from '../../../source/typedValues.ts'
import { type Bookmark, bookmarkAt, findBookmark } from '../../rows/bookmark.ts'
import { isObject } from '../../values/cellField.ts'
import type { Editing } from '../editors/editingContext.ts'
import { type CellId, isSameCell } from '../editors/useCells.ts'
import { type EarlyEdit, hasInput, typedText } from '../editors/useTypedAhead.ts'
import type { Edit } from '../store/useEdits.ts'
import type { CellEdit } from '../types.ts'

/** Something that the user has entered and that waits: an edit, or what was typed ahead of a row. */
export interface UnsavedCell extends Pick<CellEdit, 'key' | 'text' | 'status' | 'message'> {
  /** Tells its row from the others. */
  id: unknown
  rowName: () => string
  /** The user sees it where it is being typed, or where it is about to be saved. */
  isInSight: () => boolean
  /** Where it is, as far as the rows on show tell. */
  line: () => number | undefined
  /** Returns whether it is on its way. Undefined if it can only be copied. */
  save: (() => boolean) | undefined
  discard: () => void
}

export interface Unsaved {
  all: Readonly<Ref<UnsavedCell[]>>
  isSaving: Readonly<Ref<boolean>>
  /** The one that the user was last led to, or has come to. */
  led: Readonly<Ref<UnsavedCell | undefined>>
  /** Goes to the next one. */
  leadOn: () => void
}

/** What is not saved, for the user to see and to be led to. */
export function useUnsaved ({ core, edits, cells, editor, typedAhead, submit }: Editing): Unsaved {
  const { props, values, markup: { slots }, rows, cursor, window } = core
  const translate = useMessages(editingTexts)

  // Another query or a refresh gives a row another line, which can be learnt only while its page is in memory.
  let bookmarks = new Map<unknown, Bookmark<unknown> | undefined>()
  watchPostEffect(() => {
    bookmarks = new Map((rows.isPaged() ? edits.all.value : []).map(({ id, item }) => {
      const line = rows.lineOf(item, 0)
      return [id, line === undefined ? bookmarks.get(id) : bookmarkAt(rows, line)]
    }))
  })

  /** A row goes by its first cell. */
  function nameOf (item: unknown): string {
    const first = values.all.value
      .find(({ column, show }) => !isEmpty(column.read(item)) && (show || !isObject(column.read(item))))
    const value = first?.column.read(item)
    return first?.show?.(value, item) ?? String(value ?? '')
  }

  function ofEdit (edit: Edit): UnsavedCell {
    const { id, item, key, status } = edit
    const canSave = status === 'draft' ? cells.canEdit(item, key) : status === 'failed' && Boolean(props.save)
    return {
      ...edit,
      rowName: () => nameOf(item),
      isInSight: () => status === 'draft' && editor.isOpen.value && isSameCell(edit, editor.active.value),
      line () {
        const bookmark = status === 'removed' ? undefined : bookmarks.get(id)
        return rows.lineOf(item, 0) ?? (bookmark && findBookmark(rows, bookmark))
      },
      save: canSave ? () => submit(edit) : undefined,
      discard () {
        if (isSameCell(edit, editor.active.value)) editor.cancel()
        edits.store.discard(edit)
      },
    }
  }

  function ofEarlyEdit (early: EarlyEdit): UnsavedCell {
    const place = early.place()
    const isDrawn = (line: number): boolean => includes(window.visible.value, line) && !(rows.pending() && slots.value.loading)
    return {
      id: early,
      key: early.key,
      text: typedText(early),
      status: 'draft',
      message: translate(place ? 'rowNotLoaded' : 'rowUnknown'),
      rowName: () => place ? translate('rowNumber', place.line + 1) : '',
      isInSight: () => place?.content.kind === 'loading' && isDrawn(place.line),
      line: () => place?.line,
      save: undefined,
      discard: () => typedAhead.discard(early),
    }
  }

  const waiting = computed(() => edits.all.value.filter(({ status }) => status !== 'saving'))
  const typed = computed(() => typedAhead.all.filter(hasInput))
  const all = computed(() => [...waiting.value.map(ofEdit), ...typed.value.map(ofEarlyEdit)])

  const lastLed = shallowRef<CellId>()
  watch(cells.current, cell => {
    if (cell && edits.ofCell(cell)) lastLed.value = cell
  })

  function leadOn (): void {
    const list = all.value
    const next = list[(list.findIndex(cell => isSameCell(cell, lastLed.value)) + 1) % list.length]
    lastLed.value = next
    const line = next.line()
    if (line !== undefined) cursor.moveTo(line, cursor.columns.value.includes(next.key) ? next.key : undefined)
  }

  return {
    all,
    isSaving: computed(() => waiting.value.length < edits.all.value.length),
    led: computed(() => all.value.find(cell => isSameCell(cell, lastLed.value))),
    leadOn,
  }
}
