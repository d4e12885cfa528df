import { debounce } from 'lodash-es'
import { computed, onScopeDispose, reactive, watch } from 'vue'
import type { PickerContext } from './pickerContext.ts'

/** Kana, Han and full-width letters: while an IME composes these, they are not yet the word that is meant. */
const UNCONVERTED = /[\u3040-\u30ff\u3400-\u9fff\uff00-\uffef]/

export interface Search {
  /** What the user has typed. Empty while the field shows a label. */
  text: string
  /** What the list is for. It outlives `text`, so that a closing menu keeps its rows. */
  query: string
  /** The user has not paused yet. */
  typing: boolean
  readonly tooShort: boolean
  /** `query` may be asked for. */
  readonly ready: boolean
  type: (text: string, composing?: string | null) => void
  /** Ends the wait for a pause. */
  flush: () => void
  /** Forgets the typed text. The list follows at once if `now`, else when it is next wanted. */
  drop: (now?: boolean) => void
}

/** Turns typing into queries. */
export function useSearch<T> ({ kind, settings, host }: PickerContext<T>): Search {
  let pause: ReturnType<typeof debounce> | undefined

  const search: Search = reactive({
    text: '',
    query: '',
    typing: false,
    tooShort: computed(() => kind !== 'select' && [...search.query.trim()].length < +settings.minChars),
    ready: computed(() => !search.typing && !search.tooShort && search.text === search.query),

    type (text: string, composing?: string | null) {
      pause?.cancel()
      search.text = search.query = text
      search.typing = true
      pause = debounce(search.flush, +settings.debounce)
      // Android keyboards compose every word, so composing alone must not hold a search back.
      if (!UNCONVERTED.test(composing ?? '')) pause()
    },
    flush () {
      pause?.cancel()
      search.typing = false
    },
    drop (now?: boolean) {
      search.flush()
      search.text = ''
      if (now) search.query = ''
    },
  })

  watch(() => host.value?.isFocused, focused => (!focused || !search.text) && search.drop(focused))
  watch(() => host.value?.menu, open => open && !search.text && search.drop(true))
  onScopeDispose(search.flush)

  return search
}
