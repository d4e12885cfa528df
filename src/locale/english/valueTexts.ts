export const valueTexts = {
  yes: 'Yes',
  no: 'No',
  invalidNumber: 'Enter a number like {0}',
  invalidDate: 'Enter a date like {0}',
  invalidBoolean: 'Enter {0} or {1}',
  ambiguousValue: 'This can be read in two ways. Write it like {0}',
  /** The sign that was typed, and the column's currency or unit. */
  otherUnit: 'This column is in {1}, not in {0}',
  tooManyDigits: 'This number has too many digits to be stored exactly',
  dayHasTime: 'Enter the date without a time',
  unknownZone: 'Replace {0} with its offset from UTC, like +01:00',
  /** Two offsets from UTC. */
  timeTwice: 'The clocks go back, so this time comes twice. Add {0} or {1}',
  timeSkipped: 'The clocks go forward and skip this time',
  pasteOneCell: 'Paste one cell at a time',
}
