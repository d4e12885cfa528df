import type { Prop } from 'vue'

/** The wrapped input's props that a picker reads itself. The others reach the input as attributes. */
const READ = [
  'modelValue', 'items', 'itemTitle', 'itemValue', 'itemProps', 'itemType', 'multiple', 'returnObject', 'valueComparator', 'chips',
  'loading', 'autoSelectFirst', 'hideSelected', 'hideNoData', 'noDataText', 'noAutoScroll', 'listProps', 'menuProps',
  'clearOnSelect', 'trimValues', 'counterValue',
]

const amount = (fallback: number) => ({ type: [Number, String], default: fallback })

/** A picker's props at run time. `types.ts` documents them. */
export function pickerProps (wrapped: Record<string, Prop<unknown>>): Record<string, Prop<unknown>> {
  return {
    ...Object.fromEntries(Object.entries(wrapped).filter(([name]) => READ.includes(name))),
    source: [Function, Object],
    params: Object,
    filters: Array,
    pageSize: amount(25),
    debounce: amount(300),
    minChars: amount(0),
    cacheTime: amount(60_000),
    clearOnParamsChange: Boolean,
    itemGroup: [String, Array, Function],
    create: Function,
    maxChips: [Number, String],
    selectAll: Boolean,
    hasMore: { type: Boolean, default: true },
    // Vuetify's own flag, or whatever a controlled picker's parent has caught.
    error: { type: [Boolean, Object, Error, String], default: undefined },
  }
}
