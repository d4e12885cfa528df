import { computed, type Ref, shallowReactive } from 'vue'
import { optionKey } from '../../source/valueKey.ts'
import { isObject, type Option } from '../base/option.ts'
import type { PickerContext } from '../base/pickerContext.ts'

/** The model as a list. An item is a value, a row with `return-object`, or a combobox's free text. */
export interface SelectedItems<T> {
  readonly all: readonly unknown[]
  /** Those that the field shows: the first `max-chips`. */
  readonly shown: readonly unknown[]
  /** Some are not shown. */
  readonly isCut: boolean
  /** The selected values by their keys. */
  readonly values: ReadonlyMap<string, unknown>
  /** What the user wrote into a combobox. It names no row, even where it spells a row's value. */
  readonly typed: Set<unknown>
  isRow: (item: unknown) => item is T
  isText: (item: unknown) => boolean
  keyOfItem: (item: unknown) => string
  /** The key of the selected value that an option has, if it has one. */
  findKey: (option: Option<T>) => string | undefined
  has: (option: Option<T>) => boolean
}

/** Spreading a reactive list tracks it once, where `flat` and `slice` would track every index. */
export function toItems (model: unknown): unknown[] {
  if (Array.isArray(model)) return [...model]
  return model == null ? [] : [model]
}

/** Reads a model. It is the one answer to "is this selected". */
export function useSelectedItems<T> (context: PickerContext<T>, model: Readonly<Ref<unknown>>): SelectedItems<T> {
  const { kind, settings, toOption } = context
  const typed = shallowReactive(new Set<unknown>())
  const all = computed(() => toItems(model.value))
  const shown = computed(() => {
    const limit = Number.parseInt(String(settings.maxChips))
    return settings.multiple && limit >= 0 ? all.value.slice(0, limit) : all.value
  })

  const isRow = (item: unknown): item is T => isObject(item) && settings.returnObject
  const valueOf = (item: unknown): unknown => isRow(item) ? toOption(item).value : item

  const values = computed(() => {
    const byKey = new Map<string, unknown>()
    for (const item of all.value) {
      const value = valueOf(item)
      byKey.set(optionKey(value), value)
    }
    return byKey
  })
  const comparator = computed(() => settings.valueComparator)

  function findKey ({ type, value }: Option<T>): string | undefined {
    if (type !== 'item') return undefined
    const key = optionKey(value)
    if (values.value.has(key)) return key
    const isEqual = comparator.value
    return isEqual && [...values.value].find(([, other]) => isEqual(other, value))?.[0]
  }

  function isText (item: unknown): boolean {
    if (kind !== 'combobox' || typeof item !== 'string') return false
    return settings.returnObject || typed.has(item)
  }

  return {
    get all () {
      return all.value
    },
    get shown () {
      return shown.value
    },
    get isCut () {
      return shown.value.length < all.value.length
    },
    get values () {
      return values.value
    },
    typed,
    isRow,
    isText,
    keyOfItem: item => optionKey(valueOf(item)),
    findKey,
    has: option => findKey(option) !== undefined,
  }
}
