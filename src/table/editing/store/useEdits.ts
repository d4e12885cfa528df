import { computed, type ComputedRef, type Ref, shallowReactive, shallowRef, toRaw, watch } from 'vue'
import type { Column } from '../../columns/useColumns.ts'
import { isObject } from '../../values/cellField.ts'
import type { EditingCore } from '../types.ts'
import { EditStore, type StoredEdit } from './editStore.ts'
import { refusalText } from './refusalText.ts'
import { useSavedRows } from './useSavedRows.ts'

export type Edit = StoredEdit<unknown>

export interface Edits {
  store: EditStore<unknown>
  all: ComputedRef<Edit[]>
  canUndo: Readonly<Ref<boolean>>
  /** The table has `save`, or has had it. What is unsaved stays when that goes. */
  hasStarted: ComputedRef<boolean>
  /** A local row without an id is its own. Undefined for such a row of a source, which the next page would replace. */
  idOf: (row: unknown) => unknown
  /** Reactive by the row, so that typing in one renders no other. */
  ofRow: (id: unknown) => readonly Edit[]
  ofCell: (cell: { id: unknown, key: string }) => Edit | undefined
  /** An edit outlives its column too. */
  columnOf: (key: string) => Column
  /** Tells the store what has become of these rows. */
  recheck: (ids: unknown[]) => void
}

const NONE: Edit[] = []

/** The store of edits, made reactive and tied to the table's rows. */
export function useEdits (core: EditingCore): Edits {
  const { props, identity, values, data: { rows, local, lastPush } } = core
  const idOf = (row: unknown): unknown => identity.idOf(row) ?? (rows.isPaged() || !isObject(row) ? undefined : toRaw(row))
  const byRow = shallowReactive(new Map<unknown, Edit[]>())
  const all = computed(() => [...byRow.values()].flat())
  const canUndo = shallowRef(false)
  const ofRow = (id: unknown): Edit[] => byRow.get(id) ?? NONE

  const columnOf = (key: string): Column => values.of(key).column

  /** Saves that are waiting their turn still go out when `save` is taken away. */
  const save = shallowRef(props.save)
  watch(() => props.save, given => {
    save.value = given ?? save.value
  }, { flush: 'sync' })

  const store: EditStore<unknown> = new EditStore({
    find: (_id, item) => rows.find(item),
    read: (item, key) => values.of(key).field(item),
    isSame: (key, a, b) => values.of(key).isSame(a, b),
    save (change) {
      if (!save.value) throw new Error('InfiniteDataTable has no `save`.')
      const repeatedId = rows.findRepeatedId(change.item)
      if (repeatedId) throw repeatedId
      return save.value(change)
    },
    apply: useSavedRows(core),
    describe: refusalText,
    onChange (id) {
      const edits = store.editsOf(id)
      if (edits.length > 0) byRow.set(id, edits)
      else byRow.delete(id)
      canUndo.value = store.canUndo
    },
  })

  function recheck (ids: unknown[]): void {
    for (const id of ids.filter(known => store.itemOf(known) !== undefined)) {
      const row = rows.find(store.itemOf(id))
      if (row !== undefined || !rows.isPaged()) store.see(id, row)
    }
  }

  const rowsInMemory = (): unknown[] => rows.isPaged() ? all.value.map(({ item }) => rows.find(item)) : []
  watch([local.arrangement, rowsInMemory], () => recheck([...byRow.keys()]))

  // Rows that are not in memory are known only from what the app tells.
  watch(lastPush, push => {
    if (!push || !rows.isPaged()) return
    for (const row of push.update) if (!store.isRemoved(idOf(row))) store.see(idOf(row), row)
    for (const id of push.gone) store.see(id, undefined)
    for (const row of push.add) store.see(idOf(row), row)
  }, { flush: 'sync' })

  const ofCell: Edits['ofCell'] = ({ id, key }) => ofRow(id).find(edit => edit.key === key)
  const hasStarted = computed(() => Boolean(save.value))
  return { store, all, canUndo, hasStarted, idOf, ofRow, ofCell, columnOf, recheck }
}
