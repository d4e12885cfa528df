export const liveTexts = {
  newRow: '1 new row',
  newRows: '{0} new rows',
}
