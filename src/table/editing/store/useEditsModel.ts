import { onBeforeUnmount, toRaw, watch } from 'vue'
import { unexpected } from '../../../source/errors.ts'
import type { CellEdit, EditingCore } from '../types.ts'
import type { Edits } from './useEdits.ts'

/** `v-model:edits`. The store is the truth, so a parent that answers late or not at all loses nothing. */
export function useEditsModel ({ props, emit, feedback: { onError } }: EditingCore, edits: Edits): void {
  const { store, all, idOf, ofCell, recheck } = edits
  const reported = new WeakSet<object>()
  const isEdit = (edit: CellEdit | null): boolean =>
    typeof edit?.key === 'string' && typeof edit.text === 'string' && idOf(edit.item) !== undefined

  function report (): void {
    const list = all.value.map(({ id: _id, ...edit }) => edit)
    reported.add(list)
    emit('update:edits', list)
  }

  function adopt (edit: CellEdit): void {
    if (!isEdit(edit)) return onError(unexpected('Each of `edits` needs a key, a text and an item that has an id', edit))
    const { item, key, text, value } = edit
    store.setDraft({ id: idOf(item), item, key }, { text, value })
  }

  function discardMissing (now: CellEdit[], before: CellEdit[]): void {
    for (const { item, key, text } of before) {
      const cell = { id: idOf(item), item, key }
      const isKept = now.some(edit => edit.key === key && idOf(edit.item) === cell.id)
      // What the user has typed since is not what the parent has taken out.
      if (!isKept && ofCell(cell)?.text === text) store.discard(cell)
    }
  }

  watch(all, report)
  // They may be given before `save` is.
  watch(edits.hasStarted, has => {
    if (has) props.edits?.forEach(adopt)
    recheck(store.ids)
  }, { immediate: true })

  watch(() => ({ given: props.edits, list: props.edits?.filter(isEdit) }), (now, before) => {
    const isEcho = now.given !== before.given && reported.has(toRaw(now.given ?? []))
    if (now.list && before.list && !isEcho) discardMissing(now.list, before.list)
  })

  // A change of this tick would never be reported.
  onBeforeUnmount(() => all.value.length > 0 && report())
}
