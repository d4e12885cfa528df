import { watch } from 'vue'
import { valueKey } from '../../source/valueKey.ts'
import { keyOf, leavesOf } from '../columns/headers.ts'
import type { TableProps } from '../base/props.ts'
import { readView, type StoredView, writeView } from './storedView.ts'
import { useViewModel, type ViewModel } from '../base/useModels.ts'

export type ViewModels = { [Name in keyof Required<StoredView>]: ViewModel<TableProps[Name]> }

/** The three models of a view. With a `storage-key` they are read before the first request, and written as they change. */
export function useStoredView (props: TableProps): ViewModels {
  const models = {
    columnLayout: useViewModel(props, 'columnLayout'),
    sortBy: useViewModel(props, 'sortBy'),
    filters: useViewModel(props, 'filters'),
  }

  /** A sort or filter whose column the app has dropped would find no rows, or be refused by the server. */
  function hasColumn ({ key }: { key: string }): boolean {
    const keys = leavesOf(props.headers ?? []).map(keyOf)
    return keys.length === 0 || keys.includes(key)
  }

  watch(() => props.storageKey, (key, previousKey, onCleanup) => {
    if (!key) return
    // One key's view must not pass to the next.
    const blank: StoredView = previousKey ? { columnLayout: {}, sortBy: [], filters: [] } : {}
    const { columnLayout, sortBy, filters } = { ...blank, ...readView(key) }
    if (columnLayout) models.columnLayout.restore(columnLayout)
    if (sortBy) models.sortBy.restore(sortBy.filter(hasColumn))
    if (filters) models.filters.restore(filters.filter(hasColumn))

    for (const [name, { wanted }] of Object.entries(models)) {
      const write = (): void => writeView(key, { [name]: wanted.value ?? (name === 'columnLayout' ? {} : []) })
      onCleanup(watch(() => valueKey(wanted.value), write, { flush: 'post' }))
    }
  }, { immediate: true })

  return models
}
