export const pagingTexts = {
  capped: 'Only the first {0} of {1} can be shown',
  cappedAt: 'Only the first {0} can be shown',
  tooManyToSelect: 'Too many rows to select. The limit is {0}.',
  selectFailed: 'Could not select these rows',
}
