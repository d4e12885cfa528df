import { headers as plain } from '../data.js'
import { render as renderPlain } from './ours.js'

export { compareText, selectors } from './ours.js'

const money = { type: 'number', cellFormat: { style: 'currency', currency: 'EUR' } }
const FORMATS = {
  people: money,
  area: money,
  height: money,
  founded: { type: 'date' },
  schools: { type: 'datetime' },
  parks: { type: 'date' },
  latitude: { ...money, exact: true },
  longitude: { type: 'number', exact: true },
}

export const headers = plain.map(header => ({ ...header, ...FORMATS[header.key] }))

export const render = props => renderPlain({ ...props, headers, formatCells: true })
