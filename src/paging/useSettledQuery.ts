import { shallowRef, watch } from 'vue'
import type { Query } from '../source/source.ts'
import { valueKey } from '../source/valueKey.ts'

/** The query, with its search held back while the user is typing. Clearing it, or any other change, ends the wait. */
export function useSettledQuery (query: () => Query, wait: () => number): () => Query {
  const search = shallowRef(query().search)
  const settle = (): void => {
    search.value = query().search
  }

  watch([() => query().search, () => valueKey({ ...query(), search: '' })], ([text, rest], [, oldRest], onCleanup) => {
    const isTyping = text !== '' && rest === oldRest
    const mustWait = isTyping && wait() > 0
    if (!mustWait) return settle()
    const timer = setTimeout(settle, wait())
    onCleanup(() => clearTimeout(timer))
  })
  return () => ({ ...query(), search: search.value })
}
