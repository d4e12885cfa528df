export const EDITING_PROPS = {
  save: Function,
  edits: Array,
}

export const EDITING_EVENTS = ['update:edits']
