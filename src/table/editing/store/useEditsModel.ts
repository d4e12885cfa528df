import { markRaw, onBeforeUnmount, toRaw, watch } from 'vue'
import { unexpected } from '../../../source/errors.ts'
import { NewRow } from '../../base/newRow.ts'
import type { CellEdit, EditingCore } from '../types.ts'
import type { CellAddress } from './records.ts'
import type { Edit, Edits } from './useEdits.ts'

/** Edits, or only their texts, by row and column. */
class EditSet {
  private readonly rows = new Map<unknown, Map<string, Set<string>>>()

  add ({ id, key }: CellAddress<unknown>, text: string): void {
    const row = this.rows.get(id) ?? new Map<string, Set<string>>()
    this.rows.set(id, row.set(key, (row.get(key) ?? new Set<string>()).add(text)))
  }

  has ({ id, key }: CellAddress<unknown>, text?: string): boolean {
    const texts = this.rows.get(id)?.get(key)
    return texts !== undefined && (text === undefined || texts.has(text))
  }
}

type GivenEdit = CellAddress<unknown> & Pick<CellEdit, 'text' | 'value'>

function toSet (list: readonly GivenEdit[], set = new EditSet()): EditSet {
  for (const edit of list) set.add(edit, edit.text)
  return set
}

/** `v-model:edits`. The store is the truth, so a parent that answers late or not at all loses nothing. */
export function useEditsModel (core: EditingCore, edits: Edits): void {
  const { props, emit, values, data: { rows }, feedback: { onError } } = core
  const { store, all, idOf, ofCell, recheck } = edits
  const lists = new WeakSet<object>()
  /** What has been reported since the parent was last up to date. Any of it that comes back is no edit of the parent's. */
  let reported = new EditSet()
  let last: readonly Edit[] = []

  /** The app knows a new row by a number. */
  const numbers = new Map<unknown, number>()
  const newRows = new Map<number, NewRow>()
  let lastNumber = 0
  function numberOf (row: NewRow, number = numbers.get(row) ?? lastNumber + 1): number {
    numbers.set(row, number)
    newRows.set(number, row)
    lastNumber = Math.max(lastNumber, number)
    return number
  }

  function toPublic ({ id: _id, seen: _seen, change: _change, ...edit }: Edit): CellEdit {
    return edit.item instanceof NewRow ? { ...edit, item: { ...edit.item }, newRow: numberOf(edit.item) } : edit
  }

  /** Undefined for what is no edit. */
  function toGiven (edit: CellEdit | null): GivenEdit | undefined {
    if (typeof edit?.key !== 'string' || typeof edit.text !== 'string') return undefined
    const { key, text, value, newRow } = edit
    if (newRow !== undefined && !newRows.has(newRow)) numberOf(markRaw(Object.assign(new NewRow(), edit.item)), newRow)
    const item = newRow === undefined ? edit.item : newRows.get(newRow)
    const id = idOf(item)
    return id === undefined ? undefined : { id, item, key, text, value }
  }

  function report (): void {
    const list = all.value.map(toPublic)
    lists.add(list)
    last = all.value
    if (props.edits) toSet(last, reported)
    emit('update:edits', list)
  }

  function adopt (list: readonly GivenEdit[]): void {
    for (const { text, value, ...cell } of list) {
      // An app may keep no more of a row than its id.
      const isBlind = values.of(cell.key).field(cell.item) === undefined || rows.findRepeatedId(cell.item) !== undefined
      store.setDraft(cell, { text, value }, { isBlind: isBlind && !(cell.item instanceof NewRow) })
    }
    recheck(list.map(({ id }) => id))
  }

  function readGiven (): { given: object | undefined, list: GivenEdit[], wrong: unknown[] } {
    const given = toRaw(props.edits)
    // An iterator subscribes to every change of a reactive array, and to none of its entries.
    props.edits?.values()
    const entries = given ?? []
    const read = entries.map(toGiven)
    return { given, list: read.filter(edit => edit !== undefined), wrong: entries.filter((_, at) => !read[at]) }
  }

  function complain (wrong: unknown[]): void {
    for (const edit of wrong) onError(unexpected('Each of `edits` needs a key, a text and an item that has an id', edit))
  }

  watch(all, report)
  // They may be given before `save` is.
  watch(edits.hasStarted, has => {
    const { list, wrong } = readGiven()
    if (has) complain(wrong)
    if (has) adopt(list)
  }, { immediate: true })

  watch(readGiven, (now, before) => {
    if (!now.given || !edits.hasStarted.value) return
    const [nowSet, beforeSet] = [toSet(now.list), toSet(before.list)]
    const isEcho = now.given !== before.given && lists.has(now.given)
    if (!isEcho) {
      complain(now.wrong)
      // What the user has typed since is not what the parent has taken out.
      store.discard(before.list.filter(edit => !nowSet.has(edit) && ofCell(edit)?.text === edit.text))
      const isAdded = (edit: GivenEdit): boolean => !beforeSet.has(edit, edit.text) && !reported.has(edit, edit.text)
      adopt(now.list.filter(edit => isAdded(edit) && ofCell(edit)?.text !== edit.text))
    }
    const isUpToDate = now.list.length === last.length && last.every(edit => nowSet.has(edit, edit.text))
    if (isUpToDate) reported = new EditSet()
  })

  // A change of this tick would never be reported.
  onBeforeUnmount(() => {
    edits.flush()
    if (all.value.length > 0) report()
  })
}
