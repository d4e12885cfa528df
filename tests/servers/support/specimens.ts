import { SYMBOLS } from './places.ts'

export const TYPES = { name: 'text', amount: 'number', day: 'date', at: 'datetime', active: 'boolean', tag: 'select' }

/** Each is a whole name, and is filtered for. The decoys are what a wildcard, a pattern or a list would match as well. */
export const AWKWARD_NAMES = [...SYMBOLS, ...'[]^$|{}~<>:!-@', '\\"', '\\\\', '.*', '" OR "'].map(symbol => `qx${symbol}zy`)
export const AWKWARD_ENDS = ['ends\\', '"quoted"', '(bracketed)', 'null', 'true', '007', 'NOT']
const DECOYS = ['qxzy', 'qxAzy', 'qxABzy', 'qxxzy', 'qx', 'zy', 'ends', 'quoted', '7']

const names = ['Zürich', 'ZÜRICH', 'zurich', 'Bern', 'bern', 'New Bern', null, '', ...AWKWARD_NAMES, ...AWKWARD_ENDS, ...DECOYS]
const amounts = [0, -3, 2.5, 9, 10, 100, null, -0.25, 1234567.5, 10, 2]
const days = ['2024-03-30', '2024-03-31', null, '2024-04-01', '1999-12-31']
const instants = [
  '2024-03-30T22:59:59.000Z', '2024-03-30T23:00:00.000Z', '2024-03-31T12:00:00.500Z', null, '2024-03-31T21:59:59.999Z',
  '2024-03-31T22:00:00.000Z', '1969-07-20T20:17:00.000Z',
]
const nth = (values, index) => values[index % values.length]

/** The rows that every server filters. Each column has empty cells, and values on both sides of each bound. */
export const specimens = names.map((name, index) => ({
  id: index + 1,
  name,
  amount: nth(amounts, index),
  day: nth(days, index),
  at: nth(instants, index),
  active: nth([true, false, null], index),
  tag: nth(['red', 'green', 'dark blue', null], index),
}))
