export const LAYOUT_PROPS = {
  virtualColumns: { type: Boolean, default: true },
}

export const LAYOUT_EVENTS = ['update:columnLayout']
