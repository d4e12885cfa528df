import { input, mountPicker } from './pickerSupport.ts'

export const ids = (count, from = 1) => Array.from({ length: count }, (_, at) => from + at)

/** The count of the values past `max-chips`. */
export const more = () => document.querySelector('.v-infinite-picker-more')

/** Mounts a `multiple` picker, and records each update of its model. */
export function mountMany (given, options) {
  const updates = []
  const mounted = mountPicker({
    multiple: true,
    chips: true,
    modelValue: [],
    'onUpdate:modelValue' (value) {
      updates.push(value)
      mounted.props.modelValue = value
    },
    ...given,
  }, options)
  return { ...mounted, updates }
}

/** Pastes into the field, and tells whether the text was left to the browser. */
export function paste (text) {
  const clipboardData = new DataTransfer()
  clipboardData.setData('text/plain', text)
  return input().dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }))
}
