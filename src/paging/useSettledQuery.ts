import { debounce } from 'lodash-es'
import { computed, onScopeDispose, shallowRef, watch } from 'vue'
import type { Query } from '../source/source.ts'
import { valueKey } from '../source/valueKey.ts'

/** The query, with its search held back while the user is typing. Clearing it, or any other change, ends the wait. */
export function useSettledQuery (query: () => Query, wait: () => number): () => Query {
  const search = shallowRef(query().search)
  const settle = (): string => search.value = query().search
  const settleLater = computed(() => debounce(settle, wait()))
  watch([() => query().search, () => valueKey({ ...query(), search: '' })], ([text, rest], [, oldRest]) => {
    if (text && rest === oldRest && wait() > 0) settleLater.value()
    else settle()
  })
  onScopeDispose(() => settleLater.value.cancel(), true)
  return () => ({ ...query(), search: search.value })
}
