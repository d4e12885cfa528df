import { version } from 'vuetify'

/** How a slot is told of a row: Vuetify 3 wraps it, Vuetify 4 gives it raw with the wrapper beside it. */
export function slotItem<Item extends { raw: unknown }> (item: Item): { item: unknown, internalItem?: Item } {
  return parseInt(version) < 4 ? { item } : { item: item.raw, internalItem: item }
}
