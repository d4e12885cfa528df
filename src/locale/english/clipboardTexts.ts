export const clipboardTexts = {
  copyEdit: 'Copy',
  copied: 'Copied',
  copyFailed: 'Could not copy',
  tooManyToCopy: 'Too many rows to copy. The limit is {0}.',
  selectedNotFound: 'Some of the selected rows could not be found',
  tooManyToChange: 'Too many cells to change. The limit is {0}.',
  tooLongToPaste: 'This text is too long. The limit is {0} characters.',
}
