import { VCombobox } from 'vuetify/components/VCombobox'
import { definePicker } from './definePicker.ts'
import type { ComboboxComponent } from './types.ts'

/** A `VCombobox` that takes any text, and suggests rows from a source page by page. */
export const PaginatedCombobox: ComboboxComponent
  = /* @__PURE__ */ definePicker('PaginatedCombobox', 'combobox', VCombobox)

export type PaginatedCombobox = InstanceType<typeof PaginatedCombobox>
