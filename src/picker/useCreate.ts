import { computed, getCurrentScope, reactive, watch } from 'vue'
import { toError, unexpected } from '../source/errors.ts'
import { valueKey } from '../source/valueKey.ts'
import type { PickerContext } from './pickerContext.ts'

export interface Creation {
  /** The text that a new row would be made from; empty when none is on offer. */
  readonly offer: string
  running: boolean
  error?: Error
  run: () => Promise<void>
}

/** Offers to make a row from `text` unless one of `rows` has that title. */
export function useCreate<T> (
  { settings, emit, toOption }: PickerContext<T>,
  text: () => string,
  rows: () => readonly T[],
  onCreated: (row: T) => void,
): Creation {
  const scope = getCurrentScope()!

  const creation: Creation = reactive({
    offer: computed(() => {
      const title = settings.create ? text().trim() : ''
      const lowered = title.toLowerCase()
      return title && rows().some(row => toOption(row).title.toLowerCase() === lowered) ? '' : title
    }),
    running: false,

    async run () {
      if (creation.running) return
      creation.running = true
      creation.error = undefined
      const params = valueKey(settings.params)
      try {
        const row = await settings.create!(creation.offer)
        if (row == null) throw unexpected('`create` must return the new row', row)
        if (scope.active && params === valueKey(settings.params)) onCreated(row)
      } catch (thrown) {
        emit('error', creation.error = toError(thrown))
      }
      creation.running = false
    },
  })

  watch(text, () => {
    creation.error = undefined
  })

  return creation
}
