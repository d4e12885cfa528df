import { VAutocomplete } from 'vuetify/components/VAutocomplete'
import { definePicker } from './definePicker.ts'
import type { AutocompleteComponent } from './types.ts'

/** A `VAutocomplete` that searches a source and loads its options page by page. */
export const PaginatedAutocomplete: AutocompleteComponent
  = /* @__PURE__ */ definePicker('PaginatedAutocomplete', 'autocomplete', VAutocomplete)

export type PaginatedAutocomplete = InstanceType<typeof PaginatedAutocomplete>
