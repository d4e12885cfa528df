import { computed, reactive, shallowRef, watch } from 'vue'
import { toError, unexpected } from '../source/errors.ts'
import { tidy, titleKey } from '../values/sameLook.ts'
import type { Action } from './base/pickerContext.ts'
import type { CoreWith } from './usePickerCore.ts'

type Parts<T> = CoreWith<T, 'search' | 'list' | 'selection' | 'field' | 'pager' | 'optionPager' | 'pickLate'>

export interface Creation {
  /** The text that a new row would be made from; empty when none is on offer. */
  readonly offer: string
  readonly action?: Action
  readonly running: boolean
  isCreating: (text: string) => boolean
  /** Makes a row and selects it, after those that were asked for earlier. */
  run: (text: string) => void
}

/** Offers to make a row from the search, unless a loaded row has that title. A new row empties the cache. */
export function useCreate<T> (picker: Parts<T>): Creation {
  const { settings, emit, toOption, t, search, list, selection, field, showsLabel } = picker
  /** The titles that are asked for. The first is being made. */
  const titles = reactive<string[]>([])
  const failure = shallowRef<{ title: string, error: Error }>()
  let lastRun = Promise.resolve()

  const offer = computed(() => {
    const title = settings.create && list.answered ? tidy(search.awaited ?? search.text) : ''
    if (!title) return ''
    const key = titleKey(title)
    return picker.pager().rows.some(row => titleKey(toOption(row).title) === key) ? '' : title
  })

  const isCreating = (text: string): boolean => titles.some(title => titleKey(title) === titleKey(text))

  async function create (text: string, signal: AbortSignal): Promise<void> {
    const title = tidy(text)
    try {
      if (signal.aborted) return
      const row = await settings.create?.(title)
      if (row == null) throw unexpected('`create` must return the new row', row)
      if (!signal.aborted) picker.pickLate(toOption(row), text)
      if (settings.source) picker.optionPager().reset()
    } catch (thrown) {
      const error = toError(thrown)
      failure.value = { title, error }
      if (!signal.aborted) field.giveBack(text, `${t('createFailed', title)}: ${error.message}`)
      emit('error', error)
    } finally {
      titles.shift()
    }
  }

  function run (text: string): void {
    if (isCreating(text)) return
    const signal = selection.signal()
    failure.value = undefined
    titles.push(tidy(text))
    lastRun = titles.length === 1 ? create(text, signal) : lastRun.then(() => create(text, signal))
  }

  /** The field is emptied at once, so that the next tag can be typed while this one is made. */
  function runForField (): void {
    if (!offer.value || search.awaited !== undefined) return
    run(search.text)
    if (!showsLabel()) field.clear()
  }

  const action = computed((): Action | undefined => {
    const title = offer.value || titles[0]
    if (!title) return undefined
    const error = failure.value?.title === title ? failure.value.error : undefined
    return {
      name: 'create',
      title: t(error ? 'createFailed' : 'create', title),
      subtitle: error?.message,
      icon: '$plus',
      isFailed: error !== undefined,
      isBusy: isCreating(title),
      run: runForField,
    }
  })

  watch(() => tidy(search.text), title => {
    if (title !== failure.value?.title) failure.value = undefined
  })

  return reactive({ offer, action, running: computed(() => titles.length > 0), isCreating, run })
}
