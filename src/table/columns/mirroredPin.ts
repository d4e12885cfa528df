import { toUnit } from '../../host/toUnit.ts'
import type { Attributes, TableColumn } from '../base/types.ts'

/** Vuetify 3 and 4 pin to the left and the right, whichever way the text runs. */
export function mirroredPin ({ fixed, fixedOffset, fixedEndOffset }: TableColumn): Attributes | undefined {
  if (!fixed) return undefined
  return fixed === 'end' ? { right: 'auto', left: toUnit(fixedEndOffset) } : { left: 'auto', right: toUnit(fixedOffset) }
}
