import { computed, nextTick, type Ref, shallowReactive, shallowRef, watch } from 'vue'
import { includes } from '../../source/numbers.ts'
import { focusAround, rowElements, rowHolding } from '../../window/elements.ts'
import { isBuiltIn } from '../columns/headers.ts'
import { shownColumnsContext } from '../columns/useShownColumns.ts'
import { rowsContext } from '../rows/useRows.ts'
import type { CellAddress } from '../editing/store/editStore.ts'
import type { Edits } from '../editing/store/useEdits.ts'
import { editingContext } from '../editing/editingFeature.ts'

export const EDITOR = '.v-infinite-editor'
const FIELD = 'input:not([type=hidden]), textarea, select, button, [contenteditable], [tabindex]:not([tabindex="-1"])'

export interface Cell extends CellAddress<unknown> {
  line: number
}

/** Where an element of the rows lies. */
export interface Spot {
  line: number
  row: HTMLElement
  /** Undefined for the row itself, and in what it shows when expanded. */
  cell?: HTMLElement
  isInEditor: boolean
}

export interface CellCursor {
  /** The cell that has the focus, or had it last, if its row is among those on show. */
  cell: Readonly<Ref<Cell | undefined>>
  /** The cursor's column if it is in this row. Reactive by the row. */
  keyIn: (id: unknown) => string | undefined
  /** The columns that it can be in. */
  keys: Readonly<Ref<string[]>>
  spotOf: (target: EventTarget | null) => Spot | undefined
  /** Puts the cursor somewhere, and leaves the focus where it is. */
  place: (line: number, key?: string) => void
  /** Brings the focus to the cursor, or into its editor, once that is drawn. */
  focus: (options?: { reveals?: boolean }) => Promise<void>
  /** Both, and brings the cell into view. */
  moveTo: (line: number, key?: string) => void
  holdsFocus: () => boolean
  /** The focus is in the rows or nowhere, as it is for a moment when a render moves its row. */
  mayTakeFocus: () => boolean
}

/** Cell focus. Rows keep their tab stop and their way of moving, and hand the focus on to the cursor's cell. */
export function useCellCursor ({ idOf }: Edits, isOn: () => boolean): CellCursor {
  const editing = editingContext.inject()
  const { elements, visible, kept } = editing.window
  const rows = rowsContext.inject()
  const shown = shownColumnsContext.inject()
  const placed = shallowRef<Omit<Cell, 'key'> & { query: string }>()
  const wantedKey = shallowRef<string>()
  const keys = computed(() => shown.keys.value.filter(key => key !== 'data-table-group'))

  /** A column that is hidden leaves the cursor to the one that takes its place. */
  let lastIndex: number | undefined
  const key = computed(() => {
    const first = Math.max(0, keys.value.findIndex(name => !isBuiltIn(name)))
    const index = keys.value.indexOf(wantedKey.value ?? '')
    lastIndex = index < 0 ? lastIndex : index
    return keys.value[Math.min(lastIndex ?? first, keys.value.length - 1)]
  })

  const line = computed(() => {
    if (!placed.value) return undefined
    const { id, item, line: last, query } = placed.value
    const holdsRow = (at: number | undefined): boolean => at !== undefined && idOf(kept.rowAt(at)) === id
    // The row that has the focus outlives its page, and one that is being typed in heads a new query.
    const found = query === rows.key() ? rows.lineOf(item, last) : undefined
    return found ?? [kept.line(), 0].find(holdsRow)
  })

  const cell = computed((): Cell | undefined => {
    if (line.value === undefined || key.value === undefined) return undefined
    return { id: placed.value?.id, item: kept.rowAt(line.value), line: line.value, key: key.value }
  })

  const keyByRow = shallowReactive(new Map<unknown, string>())
  watch([() => placed.value?.id, key], ([id, name], [oldId]) => {
    if (id !== oldId) keyByRow.delete(oldId)
    if (id === undefined) return
    keyByRow.set(id, name)
    shown.kept.value = name
  }, { flush: 'sync' })

  function spotOf (target: EventTarget | null): Spot | undefined {
    const parts = elements.value
    const at = parts && rowHolding(parts, target)
    const row = parts && at !== undefined ? rowElements(parts).get(at) : undefined
    if (at === undefined || !row) return undefined
    const around = [...row.children].find(child => child.contains(target as Node)) as HTMLElement | undefined
    const isInEditor = Boolean(around?.querySelector(`:scope > ${EDITOR}`)?.contains(target as Node))
    return { line: at, row, cell: around, isInEditor }
  }

  function place (at: number | undefined, name = key.value): void {
    const item = at === undefined ? undefined : kept.rowAt(at)
    const id = item === undefined ? undefined : idOf(item)
    wantedKey.value = name
    placed.value = id === undefined || at === undefined ? undefined : { id, item, line: at, query: rows.key() }
  }

  function holdsFocus (): boolean {
    if (!elements.value) return false
    const { container, body } = elements.value
    const focused = focusAround(container)
    return focused === container || body.contains(focused)
  }

  function mayTakeFocus (): boolean {
    const focused = elements.value && focusAround(elements.value.container)
    return holdsFocus() || !focused || focused === document.body
  }

  const rowElement = (): HTMLElement | undefined =>
    elements.value && cell.value && rowElements(elements.value).get(cell.value.line)

  async function focus ({ reveals = false } = {}): Promise<void> {
    await nextTick()
    const row = rowElement()
    if (reveals && row && cell.value && includes(visible.value, cell.value.line)) shown.reveal(cell.value.key, row)
    await nextTick()
    const drawn = rowElement()
    const element = drawn && isOn() ? shown.cellIn(drawn, key.value) : drawn
    const editor = element?.querySelector<HTMLElement>(`:scope > ${EDITOR}`)
    const field = editor?.querySelector<HTMLElement>('input[type=text]') ?? editor?.querySelector<HTMLElement>(FIELD)
    if (mayTakeFocus()) (field ?? editor ?? element)?.focus({ preventScroll: true })
  }

  function moveTo (at: number, name = key.value): void {
    wantedKey.value = name
    editing.window.rowFocus?.moveTo(at)
  }

  const focusedLine = (): number | undefined => elements.value && spotOf(focusAround(elements.value.body))?.line
  // A row that has just been moved does not have the focus back yet.
  watch(() => rows.key(), () => place(line.value ?? focusedLine()), { flush: 'post' })

  // The cell that has the focus is about to go: with editing itself, or with its column.
  watch([isOn, () => keys.value.includes(wantedKey.value ?? '')], ([on, hasColumn]) => {
    if (holdsFocus() && !(on && hasColumn)) void focus()
  })

  return { cell, keys, keyIn: id => keyByRow.get(id), spotOf, place, focus, moveTo, holdsFocus, mayTakeFocus }
}
