export const exportTexts = {
  /** The name of a workbook's sheet for texts that do not fit in a cell. */
  longTexts: 'Long texts',
}
