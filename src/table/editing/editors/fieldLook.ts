/** A field that fits a cell, whatever the app's defaults give other fields. */
export const FIELD_LOOK = {
  variant: 'plain',
  density: 'compact',
  hideDetails: true,
  singleLine: true,
  clearable: false,
  centerAffix: true,
  autocomplete: 'off',
} as const
