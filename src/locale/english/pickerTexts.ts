import { matchTexts } from './matchTexts.ts'

export const pickerTexts = {
  ...matchTexts,
  moreValues: '+{0}',
  showSelected: 'Show selected ({0})',
  showOptions: 'Show all options',
  selectMatches: 'Select all',
  deselectMatches: 'Deselect all',
  tooManyMatches: 'The limit is {0}. Narrow the search.',
  selecting: 'Selecting: {0}',
  selectingOf: 'Selecting: {0} of {1}',
  stopSelecting: 'Cancel',
  dismissNotice: 'Dismiss',
}
