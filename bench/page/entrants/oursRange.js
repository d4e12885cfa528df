import { headers, render as renderFormatted } from './oursFormatted.js'
import { selectors as plain } from './ours.js'

export { compareText } from './ours.js'

/** A cell that is not in the range does not count as drawn. */
export const selectors = { ...plain, cell: 'td[aria-selected]' }

let cellRange

export function render (props) {
  const { items } = props
  cellRange ??= { from: { id: items[0].name, key: headers[0].key }, to: { id: items.at(-1).name, key: headers.at(-1).key } }
  return renderFormatted({ ...props, itemValue: 'name', selectCells: true, cellRange })
}
