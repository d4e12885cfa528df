import { computed, type ComputedRef, onScopeDispose, shallowReactive, shallowRef, toRaw, triggerRef, watch } from 'vue'
import { NewRow } from '../../base/newRow.ts'
import type { Column } from '../../columns/useColumns.ts'
import { isObject } from '../../values/cellField.ts'
import type { EditingCore } from '../types.ts'
import { EditStore } from './editStore.ts'
import type { StoredEdit } from './records.ts'
import { RowIds } from './rowIds.ts'
import { type TableBackend, useBackend } from './useBackend.ts'

export type Edit = StoredEdit<unknown>

export interface Edits extends Pick<TableBackend, 'hasStarted' | 'naming'> {
  store: EditStore<unknown>
  /** While there are very many, it follows a moment later. */
  all: ComputedRef<Edit[]>
  /** Those that wait for the user, and are not being saved. */
  waiting: ComputedRef<Edit[]>
  /** A local row without an id is its own. Undefined for such a row of a source, which the next page would replace. */
  idOf: (row: unknown) => unknown
  /** These are reactive by the row, so that typing in one renders no other. */
  ofRow: (id: unknown) => readonly Edit[]
  ofCell: (cell: { id: unknown, key: string }) => Edit | undefined
  /** The row is being deleted. */
  isGoing: (id: unknown) => boolean
  /** How many are. */
  goingCount: () => number
  /** The cell holds a value that the user had not seen when they made its edit. */
  isOvertaken: (edit: Edit) => boolean
  /** What the cell of an edit holds now. */
  storedValue: (edit: Edit) => unknown
  /** An edit outlives its column too. */
  columnOf: (key: string) => Column
  /** Tells the store what has become of these rows. */
  recheck: (ids: unknown[]) => void
  /** Calls a listener whenever the store has news of a row. */
  onChange: (listener: (id: unknown) => void) => void
  /** Brings `all` up to date. */
  flush: () => void
}

/** With edits in more rows than this, their list is made at most once in `LIST_PAUSE` milliseconds. */
const MANY_ROWS = 300
const LIST_PAUSE = 250

/** A list that changes with each of 10,000 answers would cost each of them a walk over all. */
function useList (byRow: Map<unknown, Map<string, Edit>>): { all: ComputedRef<Edit[]>, update: () => void, flush: () => void } {
  const source = shallowRef(toRaw(byRow))
  let pause: ReturnType<typeof setTimeout> | undefined

  function flush (): void {
    clearTimeout(pause)
    pause = undefined
    triggerRef(source)
  }
  onScopeDispose(() => clearTimeout(pause))

  return {
    all: computed(() => [...source.value.values()].flatMap(ofRow => [...ofRow.values()])),
    update () {
      if (toRaw(byRow).size <= MANY_ROWS) flush()
      else pause ??= setTimeout(flush, LIST_PAUSE)
    },
    flush,
  }
}

/** The store of edits, made reactive and tied to the table's rows. */
export function useEdits (core: EditingCore): Edits {
  const { identity, values, data: { rows, local, lastPush } } = core
  const isOwnId = (row: unknown): boolean => row instanceof NewRow || (!rows.isPaged() && isObject(row))
  const ids = new RowIds(row => identity.idOf(row) ?? (isOwnId(row) ? toRaw(row) : undefined))
  const idOf = (row: unknown): unknown => ids.of(row)
  const byRow = shallowReactive(new Map<unknown, Map<string, Edit>>())
  const going = shallowReactive(new Set<unknown>())
  const list = useList(byRow)
  const listeners: ((id: unknown) => void)[] = []
  const find = (item: unknown): unknown => item instanceof NewRow ? undefined : rows.find(item)

  const backend = useBackend(core, ids, id => store.records.get(id) !== undefined)
  const store: EditStore<unknown> = new EditStore({
    ...backend,
    find,
    isGone: item => !rows.isPaged() && find(item) === undefined,
    isNew: item => item instanceof NewRow,
    read: (item, key) => values.of(key).field(item),
    isSame: (key, a, b) => values.of(key).isSame(a, b),
    onChange (id) {
      const edits = store.editsOf(id)
      const hadEdits = edits.length === 0 && byRow.delete(id)
      if (edits.length > 0) byRow.set(id, new Map(edits.map(edit => [edit.key, edit])))
      if (edits.length > 0 || hadEdits) list.update()
      if (store.records.get(id)?.isGoing) going.add(id)
      else going.delete(id)
      for (const listener of listeners) listener(id)
    },
  })

  function recheck (some: unknown[]): void {
    for (const id of some.filter(known => store.itemOf(known) !== undefined)) {
      const row = find(store.itemOf(id))
      if (row !== undefined || !rows.isPaged()) store.see(id, row)
    }
  }

  // A row whose save is waiting is looked for when its turn comes.
  const waiting = computed(() => list.all.value.filter(({ status }) => status !== 'saving'))
  const rowsInMemory = (): unknown[] => rows.isPaged() ? waiting.value.map(({ item }) => find(item)) : []
  watch([local.arrangement, rowsInMemory], () => recheck(waiting.value.map(({ id }) => id)))

  // Rows that are not in memory are known only from what the app tells.
  watch(lastPush, push => {
    if (store.records.size === 0) return
    for (const id of push?.gone ?? []) store.see(ids.forOwnId(id), undefined)
    for (const row of push?.update ?? []) if (!store.isRemoved(idOf(row))) store.see(idOf(row), row)
    for (const row of push?.add ?? []) store.see(idOf(row), row)
  }, { flush: 'sync' })

  const storedValue = ({ item, key }: Edit): unknown => values.of(key).field(find(item) ?? item)

  return {
    store,
    all: list.all,
    waiting,
    flush: list.flush,
    hasStarted: backend.hasStarted,
    naming: backend.naming,
    idOf,
    ofRow: id => [...byRow.get(id)?.values() ?? []],
    ofCell: ({ id, key }) => byRow.get(id)?.get(key),
    isGoing: id => going.has(id),
    goingCount: () => going.size,
    isOvertaken: edit => edit.seen.length > 0 && !edit.seen.some(value => values.of(edit.key).isSame(value, storedValue(edit))),
    storedValue,
    columnOf: key => values.of(key).column,
    recheck,
    onChange: listener => listeners.push(listener),
  }
}
