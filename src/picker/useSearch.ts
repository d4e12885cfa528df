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
  let pause: ReturnType<typeof setTimeout> | undefined

  const search: Search = reactive({
    text: '',
    query: '',
    typing: false,
    tooShort: computed(() => kind !== 'select' && [...search.query.trim()].length < Number(settings.minChars)),
    ready: computed(() => !search.typing && !search.tooShort && search.text === search.query),

    type (text: string, composing?: string | null) {
      clearTimeout(pause)
      search.text = text
      search.query = text
      search.typing = true
      // Android keyboards compose every word, so composing alone must not hold a search back.
      if (!UNCONVERTED.test(composing ?? '')) pause = setTimeout(search.flush, Number(settings.debounce))
    },
    flush () {
      clearTimeout(pause)
      search.typing = false
    },
    drop (now?: boolean) {
      search.flush()
      search.text = ''
      if (now) search.query = ''
    },
  })

  watch(() => host.value?.isFocused, isFocused => {
    if (!isFocused || !search.text) search.drop(isFocused)
  })
  watch(() => host.value?.menu, isOpen => {
    if (isOpen && !search.text) search.drop(true)
  })
  onScopeDispose(search.flush)

  return search
}
