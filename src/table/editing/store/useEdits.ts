import { computed, type ComputedRef, type Ref, shallowReactive, shallowRef, watch } from 'vue'
import { reader } from '../../../source/property.ts'
import { toId } from '../../../source/valueKey.ts'
import { type Column, columnsContext } from '../../columns/useColumns.ts'
import { liveContext } from '../../live/liveFeature.ts'
import { editingContext } from '../editingFeature.ts'
import { isSameValue, readField } from '../values/cellField.ts'
import { EditStore, type StoredEdit } from './editStore.ts'
import { refusalText } from './refusalText.ts'
import { type RowFinder, useRowFinder } from './useRowFinder.ts'
import { useSavedRows } from './useSavedRows.ts'

export type Edit = StoredEdit<unknown>

export interface Edits extends RowFinder {
  store: EditStore<unknown>
  all: ComputedRef<Edit[]>
  canUndo: Readonly<Ref<boolean>>
  /** Reactive by the row, so that typing in one renders no other. */
  ofRow: (id: unknown) => readonly Edit[]
  ofCell: (cell: { id: unknown, key: string }) => Edit | undefined
  /** An edit outlives its column too. */
  columnOf: (key: string) => Column
  /** Tells the store what has become of these rows. */
  lookAgain: (ids: unknown[]) => void
}

const NONE: Edit[] = []

/** The store of edits, made reactive and tied to the table's rows. */
export function useEdits (): Edits {
  const { settings, data: { local } } = editingContext.inject()
  const columns = columnsContext.inject()
  const { lastChanges } = liveContext.inject()
  const { idOf, find } = useRowFinder()
  const byRow = shallowReactive(new Map<unknown, Edit[]>())
  const all = computed(() => [...byRow.values()].flat())
  const canUndo = shallowRef(false)
  const ofRow = (id: unknown): Edit[] => byRow.get(id) ?? NONE

  const columnOf = (key: string): Column => columns.all.value.find(column => column.key === key)
    ?? { key, title: key, type: undefined, header: {}, read: reader(key) }

  /** Saves that are waiting their turn still go out when `save` is taken away. */
  let { save } = settings
  watch(() => settings.save, given => {
    save = given ?? save
  }, { flush: 'sync' })

  const store: EditStore<unknown> = new EditStore({
    find,
    read: (item, key) => readField(item, columnOf(key)),
    isSame: (key, a, b) => isSameValue(columnOf(key).type, a, b),
    save (change) {
      if (!save) throw new Error('InfiniteDataTable has no `save`.')
      return save(change)
    },
    apply: useSavedRows(columnOf),
    describe: refusalText,
    onChange (id) {
      const edits = store.editsOf(id)
      if (edits.length > 0) byRow.set(id, edits)
      else byRow.delete(id)
      canUndo.value = store.canUndo
    },
  })

  function lookAgain (ids: unknown[]): void {
    for (const id of ids.filter(known => store.itemOf(known) !== undefined)) {
      const row = find(id, store.itemOf(id))
      // A source's row that is not in memory may well exist.
      if (row !== undefined || !settings.source) store.see(id, row)
    }
  }

  const rowsInMemory = (): unknown[] => settings.source ? all.value.map(({ id, item }) => find(id, item)) : []
  watch([local.arrangement, rowsInMemory], () => lookAgain([...byRow.keys()]))

  watch(lastChanges, changes => {
    if (!changes || !settings.source) return
    for (const row of changes.update) if (!store.isRemoved(idOf(row))) store.see(idOf(row), row)
    for (const id of changes.remove) store.see(toId(id), undefined)
    for (const row of changes.add) store.see(idOf(row), row)
  }, { flush: 'sync' })

  const ofCell: Edits['ofCell'] = ({ id, key }) => ofRow(id).find(edit => edit.key === key)
  return { store, all, canUndo, idOf, find, ofRow, ofCell, columnOf, lookAgain }
}
