import { VSelect } from 'vuetify/components/VSelect'
import { useTypeahead } from './keyboard/useTypeahead.ts'
import { definePicker } from './definePicker.ts'
import type { SelectComponent } from './types.ts'

/** A `VSelect` that loads its options from a source page by page. */
export const PaginatedSelect: SelectComponent
  = /* @__PURE__ */ definePicker('PaginatedSelect', 'select', VSelect, useTypeahead)

export type PaginatedSelect = InstanceType<typeof PaginatedSelect>
