import { type Ref, shallowReactive, shallowRef, watch } from 'vue'
import { useListeners } from '../../../host/useListeners.ts'
import type { WaitingAction } from '../../cursor/useWaitingActions.ts'
import type { EditingCore } from '../types.ts'
import { atEnd, type FieldText, inserting, selected, type Stroke } from './typing.ts'
import type { Editor, EditorOptions } from './useEditor.ts'

/** What is typed in a cell of a line whose row has not come. The cell's text is not known, so the keys are what is kept. */
export interface EarlyEdit extends WaitingAction {
  key: string
  /** It starts with the cell's text selected, and not behind it. */
  selects: boolean
  strokes: Stroke[]
  /** What an input method is composing after them. */
  composed: string
  /** The user has asked for it to be saved. */
  isFinished: boolean
}

export interface TypedAhead {
  /** Oldest first. One that has lost its line stays until the user discards it. */
  all: readonly EarlyEdit[]
  /** The one that is being typed. */
  active: Readonly<Ref<EarlyEdit | undefined>>
  /** Starts on the cursor's cell. */
  begin: (selects: boolean) => EarlyEdit
  /** These start on the cursor's cell too, if nothing is being typed. */
  type: (stroke: Stroke) => void
  compose: (text: string) => void
  finish: () => void
  discard: (early: EarlyEdit) => void
}

export const hasInput = ({ strokes, composed }: EarlyEdit): boolean => strokes.length > 0 || composed !== ''

function replay ({ selects, strokes, composed }: EarlyEdit, text: string): FieldText {
  const all = composed ? [...strokes, inserting(composed)] : strokes
  return all.reduce((field, stroke) => stroke(field), selects ? selected(text) : atEnd(text))
}

/** What has been typed, as far as it can be shown without the cell's own text. */
export const typedText = (early: EarlyEdit): string => replay(early, '').text

/** Typing ahead of the rows. Each cell's keys become a draft, or a save, as soon as its row is there. */
export function useTypedAhead (
  { cursor, values }: EditingCore, { edits, cells, submit, finishRow }: EditorOptions, editor: Editor,
): TypedAhead {
  const all = shallowReactive<EarlyEdit[]>([])
  const active = shallowRef<EarlyEdit>()

  function discard (early: EarlyEdit): void {
    early.cancel()
    all.splice(all.indexOf(early), 1)
    if (active.value === early) active.value = undefined
  }

  function land (early: EarlyEdit, item: unknown): void {
    const cell = { id: edits.idOf(item), item, key: early.key }
    if (cell.id === undefined) return
    const isBeingTyped = active.value === early
    const field = replay(early, cells.textOf(cell))
    discard(early)
    if (isBeingTyped) return editor.resume(cell, field)
    if (field.text === cells.textOf(cell)) return

    cells.draft(cell, field.text)
    // An editor of the app's, or one that adds to a list, would have made something else of these keys.
    const { select, field: readField } = values.of(cell.key)
    const isPlainText = !cells.hasSlot(cell.key) && !select?.isList(readField(item))
    if (early.isFinished && isPlainText && cells.canEdit(item, cell.key)) submit.cell(cell)
    // The row's other cells land in the same go.
    if (early.isFinished) queueMicrotask(() => cells.current.value?.id === cell.id || finishRow(cell.id))
  }

  function begin (selects: boolean): EarlyEdit {
    const early: EarlyEdit = shallowReactive({
      ...cursor.whenLoaded({ onRow: item => land(early, item), isVisible: true }),
      key: cursor.column.value!,
      selects,
      strokes: [],
      composed: '',
      isFinished: false,
    })
    all.push(early)
    active.value = early
    return early
  }

  function stopTyping (): void {
    if (active.value && !hasInput(active.value)) discard(active.value)
    active.value = undefined
  }
  watch(cursor.moves, stopTyping, { flush: 'sync' })
  const stopIfElsewhere = (): unknown => cursor.holdsFocus() || stopTyping()
  useListeners(() => active.value && document, { click: stopIfElsewhere, keyup: stopIfElsewhere }, { capture: true })

  return {
    all,
    active,
    begin,
    type (stroke) {
      const early = active.value ?? begin(true)
      early.strokes = [...early.strokes, stroke]
    },
    compose (text) {
      if (text || active.value) (active.value ?? begin(true)).composed = text
    },
    finish () {
      if (active.value) active.value.isFinished = true
      stopTyping()
    },
    discard,
  }
}
