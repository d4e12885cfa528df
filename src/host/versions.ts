import { version } from 'vuetify'

const major = (): number => parseInt(version)

/** Vuetify 4 gives a native form the values of all three inputs, and Vuetify 3 only those of a select. */
export const submitsValues = (isSelect: boolean): boolean => isSelect || major() >= 4

/** How a slot is told of a row: Vuetify 3 wraps it, Vuetify 4 gives it raw with the wrapper beside it. */
export function slotItem<Item extends { raw: unknown }> (item: Item): { item: unknown, internalItem?: Item } {
  return major() < 4 ? { item } : { item: item.raw, internalItem: item }
}
