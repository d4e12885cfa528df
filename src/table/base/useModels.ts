import { camelize, computed, type ComputedRef, getCurrentInstance, onMounted, type Ref, shallowRef, useModel, watch } from 'vue'
import { valueKey } from '../../source/valueKey.ts'
import type { TableProps } from './props.ts'
import type { StoredView } from '../layout/storedView.ts'

/** A `v-model` that storage may fill. */
export interface ViewModel<Value> {
  model: Ref<Value>
  /** The same, but true to storage even while the page shows what a server has rendered. */
  wanted: ComputedRef<Value>
  /** Puts a stored value in force at once, and tells the app, unless the app has passed one of its own. */
  restore: (value: Value) => void
}

const isBlank = (value: unknown): boolean => Object.keys(value ?? {}).length === 0
const isEmpty = (value: unknown): boolean => Array.isArray(value) ? isBlank(value) : Object.values(value ?? {}).every(isBlank)

export function useViewModel<Name extends keyof StoredView> (props: TableProps, name: Name): ViewModel<TableProps[Name]> {
  type Value = TableProps[Name]
  const instance = getCurrentInstance()!
  const given = useModel(props, name) as Ref<Value>
  /** Stands until the app answers, which a router does only later. */
  const restored = shallowRef<Value>()
  const isHydrating = shallowRef(Boolean(instance.vnode.el))
  let lastEmitted: string | undefined

  const wanted = computed(() => restored.value ?? given.value)
  watch(() => valueKey(props[name]), () => {
    restored.value = undefined
  }, { flush: 'sync' })

  function emit (value: Value): void {
    lastEmitted = valueKey(value)
    given.value = value
  }
  onMounted(() => {
    isHydrating.value = false
    if (restored.value) emit(restored.value)
  })

  /** An empty `v-model` has chosen nothing, and a value that came from us is not the app's choice either. */
  function isChosenByApp (): boolean {
    const passes = (wantedName: string): boolean =>
      Object.entries(instance.vnode.props ?? {}).some(([key, value]) => camelize(key) === wantedName && value != null)
    if (!passes(name) || valueKey(props[name]) === lastEmitted) return false
    return !passes(`onUpdate:${name}`) || !isEmpty(props[name])
  }

  return {
    model: computed({
      get: () => isHydrating.value ? given.value : wanted.value,
      set (value) {
        restored.value = undefined
        emit(value)
      },
    }),
    wanted,
    restore (value) {
      if (isChosenByApp() || (isEmpty(value) && isEmpty(wanted.value))) return
      restored.value = value
      if (instance.isMounted) emit(value)
    },
  }
}
