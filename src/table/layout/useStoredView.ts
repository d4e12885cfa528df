import { camelize, getCurrentInstance, watch } from 'vue'
import { valueKey } from '../../source/valueKey.ts'
import type { Model } from '../base/useModels.ts'
import { keyOf, leavesOf } from '../columns/headers.ts'
import type { TableBase } from '../core/feature.ts'
import { readView, type StoredView, writeView } from './storedView.ts'
import type { LayoutProps } from './types.ts'

const BLANK = { columnLayout: {}, sortBy: [], filters: [] } as const
const NAMES = ['columnLayout', 'sortBy', 'filters'] as const

const isBlank = (value: unknown): boolean => Object.keys(value ?? {}).length === 0
const isEmpty = (value: unknown): boolean => Array.isArray(value) ? isBlank(value) : Object.values(value ?? {}).every(isBlank)

/** With a `storage-key`, the three models of a view are read before the first request, and written as they change. */
export function useStoredView ({ props, modelOf }: TableBase<LayoutProps>): void {
  const instance = getCurrentInstance()!
  const models = new Map(NAMES.map(name => [name, modelOf(name) as Model<unknown>]))
  const passes = (name: string): boolean =>
    Object.entries(instance.vnode.props ?? {}).some(([key, value]) => camelize(key) === name && value != null)

  /** An empty `v-model` has chosen nothing, and a value that came from us is not the app's choice either. */
  function isChosenByApp (name: keyof StoredView): boolean {
    if (!passes(name) || models.get(name)!.isAnswer()) return false
    return !passes(`onUpdate:${name}`) || !isEmpty(props[name])
  }

  /** A sort or filter whose column the app has dropped would find no rows, or be refused by the server. */
  function hasColumn ({ key }: { key: string }): boolean {
    const keys = leavesOf(props.headers ?? []).map(keyOf)
    return keys.length === 0 || keys.includes(key)
  }

  watch(() => props.storageKey, (key, previousKey, onCleanup) => {
    if (!key) return
    // One key's view must not pass to the next.
    const view: StoredView = { ...previousKey ? BLANK : {}, ...readView(key) }
    for (const [name, model] of models) {
      const stored = Array.isArray(view[name]) ? view[name].filter(hasColumn) : view[name]
      const changesView = stored && !(isEmpty(stored) && isEmpty(model.wanted.value))
      if (changesView && !isChosenByApp(name)) model.assume(stored)

      const write = (): void => writeView(key, { [name]: model.wanted.value ?? BLANK[name] })
      onCleanup(watch(() => valueKey(model.wanted.value), write, { flush: 'post' }))
    }
  }, { immediate: true })
}
