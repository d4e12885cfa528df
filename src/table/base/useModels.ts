import { computed, type ComputedRef, getCurrentInstance, onMounted, type Ref, shallowRef, toRaw, useModel, watch } from 'vue'
import { isSame } from '../../host/isSame.ts'
import { useLateModel } from '../../host/useLateModel.ts'
import { valueKey } from '../../source/valueKey.ts'

/** A `v-model` whose parent may answer late, as a router does, or refuse. `value` is what the table shows. */
export interface Model<Value> extends Ref<Value> {
  /** What was last sent, while the parent may still take it. A change builds on this, so that it undoes none before it. */
  latest: () => Value
  /** Whether the parent's last change only repeated what was sent. */
  isAnswer: () => boolean
  /** Puts a value in force without waiting for the parent, which is told of it once the table is mounted. */
  assume: (value: Value) => void
  /** The same as `value`, but true to what is assumed even while the page must match what a server has rendered. */
  wanted: ComputedRef<Value>
}

/** Gives the one model of a prop. The first call for each must come during the table's setup. */
export type ModelOf<Props> = <Name extends keyof Props & string>(name: Name) => Model<Props[Name]>

function useTableModel<Value> (props: Record<string, Value>, name: string, isHydrating: Ref<boolean>): Model<Value> {
  const instance = getCurrentInstance()!
  const given = useModel(props, name) as Ref<Value>
  const assumed = shallowRef<Value>()
  const wanted = computed(() => assumed.value ?? given.value)
  const late = useLateModel(() => given.value, (a, b) => isSame(toRaw(a), toRaw(b)))

  function send (value: Value): void {
    late.expect(value)
    given.value = value
  }

  function assume (value: Value): void {
    assumed.value = value
    watch(() => valueKey(props[name]), () => {
      assumed.value = undefined
    }, { flush: 'sync', once: true })
    if (instance.isMounted) send(value)
    else onMounted(() => assumed.value && send(assumed.value), instance)
  }

  const shown = computed({
    get: () => isHydrating.value ? given.value : wanted.value,
    set (value) {
      assumed.value = undefined
      send(value)
    },
  })
  const latest = (): Value => assumed.value ?? late.expected.value
  return Object.assign(shown, { latest, isAnswer: late.isAnswer, assume, wanted })
}

export function useModels<Props extends object> (props: Props): ModelOf<Props> {
  const models = new Map<string, Model<unknown>>()
  const isHydrating = shallowRef(Boolean(getCurrentInstance()?.vnode.el))
  onMounted(() => {
    isHydrating.value = false
  })

  return name => {
    if (!models.has(name)) models.set(name, useTableModel(props as Record<string, unknown>, name, isHydrating))
    return models.get(name) as never
  }
}
