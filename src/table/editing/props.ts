export const EDITING_PROPS = {
  save: Function,
}

export const EDITING_EVENTS = ['update:edits']
