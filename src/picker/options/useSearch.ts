import { computed, onScopeDispose, reactive, shallowRef, watch } from 'vue'
import { tidy } from '../../values/sameLook.ts'
import type { PickerContext } from '../base/pickerContext.ts'

/** Kana, Han and full-width letters: while an IME composes these, they are not yet the word that is meant. */
const UNCONVERTED = /[\u3040-\u30ff\u3400-\u9fff\uff00-\uffef]/

export interface Search {
  /** What the user has typed. Empty while the field shows a label. */
  text: string
  /** An earlier text that a key is waiting for. The list stays on it, whatever is typed meanwhile. */
  awaited?: string
  /** What the list is for. It outlives `text`, so that a closing menu keeps its rows. */
  readonly query: string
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
  const lastTyped = shallowRef('')

  /** A search must find the row that `create` would repeat, so it leaves out the spaces that `create` leaves out. */
  function toQuery (text: string): string {
    const tidied = tidy(text)
    return settings.create || !tidied ? tidied : text.normalize()
  }

  const isSettled = (): boolean => !search.typing && search.text === lastTyped.value

  const search: Search = reactive({
    text: '',
    awaited: undefined,
    typing: false,
    query: computed(() => toQuery(search.awaited ?? lastTyped.value)),
    tooShort: computed(() => kind !== 'select' && [...search.query.trim()].length < Number(settings.minChars)),
    ready: computed(() => !search.tooShort && (search.awaited !== undefined || isSettled())),

    type (text: string, composing?: string | null) {
      clearTimeout(pause)
      search.text = text
      lastTyped.value = text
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
      if (now) lastTyped.value = ''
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
