export { PaginatedAutocomplete } from './PaginatedAutocomplete.ts'
export { PaginatedCombobox } from './PaginatedCombobox.ts'
export { PaginatedSelect } from './PaginatedSelect.ts'
export type { PickerMethods, PickerProps, PickerSlots } from './types.ts'
