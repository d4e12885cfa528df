/** For titles that are looked up among options, in a picker or a cell. */
export const matchTexts = {
  tooManyPasted: 'Nothing was selected. Entries pasted: {0}. The limit is {1}.',
  noMatch: 'No match: {0}',
  severalMatches: 'Several matches: {0}',
  notLookedUp: 'Could not look up: {0}',
}
