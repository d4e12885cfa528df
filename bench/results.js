export const ENTRANTS = {
  ours: 'InfiniteDataTable',
  vuetify: 'VDataTableVirtual',
  'ag-grid': 'AG Grid',
  revogrid: 'RevoGrid',
  'vxe-table': 'vxe-table',
  tanstack: 'TanStack, bare',
}

/** The peers that are also measured in sorts and searches, and with deep-reactive rows. */
export const FULL_PEERS = ['vuetify', 'ag-grid']
/** The peers that are measured for their drawing alone. */
export const DRAWING_PEERS = ['revogrid', 'vxe-table']

/** Every run's figures. A cell is `{ entrant, count, isDeep }`, or `{}` for what is measured alone. */
export class Results {
  #samples = new Map()
  /** Runs that ended in an error, as sentences. */
  failures = []

  samples ({ entrant, count, isDeep = false }, measure) {
    const key = [entrant, count, isDeep, measure].join()
    if (!this.#samples.has(key)) this.#samples.set(key, [])
    return this.#samples.get(key)
  }

  /** NaN for what was not measured. */
  median (cell, measure) {
    const sorted = this.samples(cell, measure).toSorted((a, b) => a - b)
    const middle = (sorted.length - 1) / 2
    return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2
  }

  /** Our median as a share of the lowest among some peers. NaN unless all of them were measured. */
  ratio (data, measure, peers = FULL_PEERS) {
    const of = entrant => this.median({ ...data, entrant }, measure)
    return of('ours') / Math.min(...peers.map(of))
  }
}
