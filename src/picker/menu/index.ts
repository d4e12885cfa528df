// All that only an open menu needs. `useMenuCode` loads it apart from the field.
export { PickerList } from './PickerList.ts'
export { useSourceFeed } from './useSourceFeed.ts'
