import { version } from 'vuetify'
import type { Option } from '../picker/option.ts'

/** How a slot is told of a row: Vuetify 3 wraps it, Vuetify 4 gives it raw with the wrapper beside it. */
export function slotItem<T> (option: Option<T>): { item: Option<T> | T, internalItem?: Option<T> } {
  return parseInt(version) < 4 ? { item: option } : { item: option.raw, internalItem: option }
}
