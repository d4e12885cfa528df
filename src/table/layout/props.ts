export const LAYOUT_PROPS = {
  virtualColumns: { type: Boolean, default: true },
  resizable: Boolean,
  reorderable: Boolean,
  showColumnMenu: Boolean,
  columnLayout: Object,
  storageKey: String,
}

export const LAYOUT_EVENTS = ['update:columnLayout']
