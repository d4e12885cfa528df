import type { Entry } from '../../values/types.ts'
import type { CellEdit } from '../types.ts'

export interface CellAddress<T> {
  id: unknown
  item: T
  key: string
}

/** Why a change is not saved. */
export interface Failure {
  message: string
  /** The same request would be refused again. */
  isFinal?: boolean
  /** Somebody else has changed the row. */
  isConflict?: boolean
  /** The fault lies in another cell of the row, which says so too. */
  isElsewhere?: boolean
}

/** Work that must end before a value is sent, such as a rule that asks a server. Its entry has a message if it objects. */
export type Check = () => Entry | Promise<Entry>

/** One value for one cell. The changes that the user makes in one go are an action. */
export interface Change<T> {
  row: RowRecord<T>
  key: string
  entry: Entry
  check?: Check
  /** `held` waits for the rest of its row, or is refused by a rule. `dropped` has had no effect, or has given way to another. */
  state: 'held' | 'saving' | 'failed' | 'saved' | 'created' | 'dropped'
  /** The same object for all changes of an action. With `isWhole`, a row's go together or not at all. */
  action: { isWhole?: boolean }
  /** The row has been seen with this value while its request was under way. */
  hasArrived?: boolean
  /** What the cell had before it, and once it is saved. */
  before?: unknown
  after?: unknown
  /** With what the row was at the time. */
  failure?: Failure & { fingerprint: string }
}

/** A row that has edits, or actions to undo. A cell's draft lies over its held change, and that over its save. */
export interface RowRecord<T> {
  id: unknown
  /** The row as it was last seen. */
  item: T
  /** The server does not have it yet. */
  isNew: boolean
  isGoing: boolean
  isRemoved: boolean
  drafts: Map<string, Entry>
  held: Map<string, Change<T>>
  /** Each cell's last save, until it has succeeded. */
  saves: Map<string, Change<T>>
  /**
   * For each cell, the values that its edit may overwrite: what the user saw, and their own that may have arrived
   * since. Where that is not known, it may overwrite any.
   */
  seen: Map<string, unknown[]>
  /** The cells whose last request has failed. It may have reached the server all the same. */
  inDoubt: Set<string>
  /** When each cell last got a draft, and was last saved, by the records' clock. */
  times: Map<string, { typed?: number, saved?: number }>
  /** How many requests, steps of the history and others need the record. */
  uses: number
}

export interface StoredEdit<T> extends CellEdit<T> {
  id: unknown
  seen: readonly unknown[]
  /** The change behind it, unless it is being typed. */
  change?: Change<T>
}

/** How rows and their cells are read. */
export interface RowReader<T> {
  /** The row as it is in memory now, if it is. */
  find: (item: T) => T | undefined
  /** It is known not to exist. */
  isGone: (item: T) => boolean
  isNew: (item: T) => boolean
  read: (item: T, key: string) => unknown
  isSame: (key: string, a: unknown, b: unknown) => boolean
}

export const keysOf = <T>({ saves, held, drafts }: RowRecord<T>): Set<string> =>
  new Set([...saves.keys(), ...held.keys(), ...drafts.keys()])

export function groupByRow<T> (changes: readonly Change<T>[]): Change<T>[][] {
  const groups = new Map<RowRecord<T>, Change<T>[]>()
  for (const change of changes) {
    if (!groups.get(change.row)?.push(change)) groups.set(change.row, [change])
  }
  return [...groups.values()]
}

function toEdit<T> (row: RowRecord<T>, key: string): StoredEdit<T> {
  const draft = row.drafts.get(key)
  const change = draft ? undefined : row.held.get(key) ?? row.saves.get(key)
  const { text, value, message } = draft ?? change!.entry
  const edit = { id: row.id, item: row.item, key, text, value, seen: row.seen.get(key) ?? [], change }
  if (change?.state === 'saving') return { ...edit, status: 'saving' }
  if (row.isRemoved) return { ...edit, status: 'removed' }
  if (!change?.failure) return { ...edit, status: 'draft', message }
  return { ...edit, status: 'failed', message: change.failure.message, ...change.failure.isConflict && { isConflict: true } }
}

/** The records of the rows, by id. One goes when nothing needs it. */
export class Records<T> {
  clock = 0
  private readonly rows = new Map<unknown, RowRecord<T>>()

  constructor (readonly reader: RowReader<T>, private readonly onChange: (id: unknown) => void) {}

  get size (): number {
    return this.rows.size
  }

  get (id: unknown): RowRecord<T> | undefined {
    return this.rows.get(id)
  }

  editsOf (id: unknown): StoredEdit<T>[] {
    const row = this.rows.get(id)
    return row ? Array.from(keysOf(row), key => toEdit(row, key)) : []
  }

  open (id: unknown, item: T): RowRecord<T> {
    const row = this.rows.get(id) ?? {
      id, item, isNew: this.reader.isNew(item), isGoing: false, isRemoved: false, uses: 0,
      drafts: new Map(), held: new Map(), saves: new Map(), seen: new Map(), inDoubt: new Set(), times: new Map(),
    }
    this.rows.set(id, row)
    const found = row.isNew ? undefined : this.reader.find(row.item)
    if (found !== undefined) Object.assign(row, { item: found, isRemoved: false })
    return row
  }

  stamp (row: RowRecord<T>, key: string, event: 'typed' | 'saved'): void {
    row.times.set(key, { ...row.times.get(key), [event]: ++this.clock })
  }

  /** For an edit of a cell. The first one notes what the user had before them at a time, unless they have saved over that. */
  openCell ({ id, item, key }: CellAddress<T>, time = this.clock): RowRecord<T> {
    const row = this.open(id, item)
    const hasEdit = row.drafts.has(key) || row.held.has(key) || row.saves.has(key)
    const isSavedSince = (row.times.get(key)?.saved ?? 0) > time
    if (!hasEdit && !isSavedSince) row.seen.set(key, [this.reader.read(item, key)])
    return row
  }

  latest (row: RowRecord<T>): T {
    if (!row.isNew) row.item = this.reader.find(row.item) ?? row.item
    return row.item
  }

  /** Whether a cell has this value, as far as the row in memory tells. */
  has (row: RowRecord<T>, key: string, value: unknown): boolean {
    return this.reader.isSame(key, value, this.reader.read(row.item, key))
  }

  /** Whether a cell has a value that its edit must not overwrite. */
  isOvertaken (row: RowRecord<T>, key: string): boolean {
    return row.seen.get(key)?.some(value => this.has(row, key, value)) === false
  }

  /** Keeps some records until the result is called. */
  retain (rows: readonly RowRecord<T>[]): () => void {
    for (const row of rows) row.uses++
    return () => {
      for (const row of rows) row.uses--
      this.changed(rows)
    }
  }

  changed (rows: Iterable<RowRecord<T>>): void {
    for (const row of new Set(rows)) {
      if (row.uses + row.drafts.size + row.held.size + row.saves.size === 0) this.rows.delete(row.id)
      this.onChange(row.id)
    }
  }
}
