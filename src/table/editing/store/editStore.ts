import { runInSlices } from '../../rows/local/slices.ts'
import type { Work } from '../../rows/local/steps.ts'
import type { Entry } from '../../values/types.ts'
import { ActionRunner, AT_ONCE } from './actionRunner.ts'
import { type CellAddress, type Change, type Check, keysOf, Records, type RowReader, type StoredEdit } from './records.ts'
import { type Backend, Sender } from './sender.ts'

/** A value for a cell. One that `isHeld` is not sent: it waits for the rest of its row, or a rule has refused it. */
export interface Input<T> extends CellAddress<T> {
  entry: Entry
  check?: Check
  isHeld?: boolean
  /** It is not what the user is typing in the cell, which stays on top of it. */
  keepsDraft?: boolean
  /** When the user asked for it, by the records' clock, if that was not just now. */
  since?: number
}

/** What the user has done in one go. */
export interface Action<T> {
  changes: Change<T>[]
  /** Resolves when none of its changes is being saved. */
  ended: Promise<void>
}

export interface EditStoreOptions<T> extends RowReader<T>, Backend<T> {
  onChange: (id: unknown) => void
}

/**
 * What users have entered and the server does not have, by row id. An entry leaves only by being saved, by giving way
 * to a later one for its cell, by being discarded, or with a row that the user deletes.
 */
export class EditStore<T> {
  readonly records: Records<T>
  readonly runner = new ActionRunner()
  private readonly sender: Sender<T>

  constructor (private readonly options: EditStoreOptions<T>) {
    this.records = new Records(options, options.onChange)
    this.sender = new Sender(this.records, options)
  }

  itemOf (id: unknown): T | undefined {
    return this.records.get(id)?.item
  }

  isRemoved (id: unknown): boolean {
    return this.records.get(id)?.isRemoved ?? false
  }

  editsOf (id: unknown): StoredEdit<T>[] {
    return this.records.editsOf(id)
  }

  /** With `isBlind`, the cell's `item` does not tell what the user had before them. */
  setDraft (cell: CellAddress<T>, entry: Entry, { isBlind = false } = {}): void {
    const row = this.records.openCell(cell)
    if (isBlind) row.seen.delete(cell.key)
    row.drafts.set(cell.key, entry)
    this.records.stamp(row, cell.key, 'typed')
    this.records.changed([row])
  }

  dropDraft ({ id, key }: CellAddress<T>): void {
    const row = this.records.get(id)
    if (row?.drafts.delete(key)) this.records.changed([row])
  }

  /** The user has seen what the cell holds now, and still means to overwrite it. */
  acknowledge ({ id, key }: CellAddress<T>): void {
    const row = this.records.get(id)
    row?.seen.set(key, [...row.seen.get(key) ?? [], this.options.read(this.records.latest(row), key)])
  }

  /** Makes one action of some values, each in place of its cell's draft. One that its cell has already is not sent. */
  commit (inputs: readonly Input<T>[], action: Change<T>['action'] = {}): Action<T> {
    this.runner.finish()
    return runInSlices(this.committing(inputs, action), { sync: true }) as Action<T>
  }

  /** The same as work for the `runner`. A cell that the user has typed in since its input's time is left out. */
  * committing (inputs: readonly Input<T>[], action: Change<T>['action']): Work<Action<T>> {
    const changes: Change<T>[] = []
    const unsent: Change<T>[] = []
    for (let start = 0; start < inputs.length; start += AT_ONCE) {
      if (start > 0) yield 0
      const current = inputs.slice(start, start + AT_ONCE).filter(input => !this.isTypedSince(input))
      const entered = current.map(input => this.enter(input, action))
      const saving = entered.filter(({ state }) => state === 'saving')
      // The user has seen a new row's failure, and sends it again.
      for (const { row } of saving) if (row.isNew) row.inDoubt.clear()
      changes.push(...entered)
      unsent.push(...saving)
      this.records.changed(entered.map(({ row }) => row))
    }
    if (inputs.length > AT_ONCE) yield 1
    return { changes, ended: unsent.length > 0 ? this.sender.send(unsent) : Promise.resolve() }
  }

  /** Drops the drafts and the failed saves of some cells. A save that is under way cannot be called back. */
  discard (cells: readonly Omit<CellAddress<T>, 'item'>[]): void {
    const rows = cells.flatMap(({ id, key }) => {
      const row = this.records.get(id)
      row?.drafts.delete(key)
      for (const change of [row?.held.get(key), row?.saves.get(key)]) if (change) this.withdraw(change)
      return row ?? []
    })
    this.records.changed(rows)
  }

  /** Takes back a change that is held or has failed. */
  withdraw (change: Change<T>): void {
    const { row, key, state } = change
    if (state !== 'held' && state !== 'failed') return
    change.state = 'dropped'
    const layer = state === 'held' ? row.held : row.saves
    if (layer.get(key) === change) layer.delete(key)
    if (state === 'failed' && row.inDoubt.has(key)) this.options.reload()
  }

  /** Deletes rows, each once its saves have ended. Resolves with those that are gone, and the errors of those that stay. */
  async remove (targets: readonly Omit<CellAddress<T>, 'key'>[]): Promise<{ gone: T[], errors: Map<T, Error> }> {
    const { records } = this
    this.runner.finish()
    const opened = new Set(targets.map(({ id, item }) => records.open(id, item)))
    const rows = [...opened].filter(row => !row.isGoing && !row.isRemoved && !row.isNew)
    const release = records.retain(rows)
    for (const row of rows) row.isGoing = true
    records.changed(opened)

    const errors = await this.sender.remove(rows)
    const gone = rows.filter(row => !errors.has(row))
    for (const row of rows) row.isGoing = false
    for (const row of gone) Object.assign(row, { isRemoved: true, inDoubt: new Set() })
    this.discard(gone.flatMap(row => Array.from(keysOf(row), key => ({ id: row.id, key }))))
    release()
    return { gone: gone.map(({ item }) => item), errors: new Map(Array.from(errors, ([{ item }, error]) => [item, error])) }
  }

  /** Tells of a newer version of a row, or with none that it is gone. A row may come back. */
  see (id: unknown, item: T | undefined): void {
    const row = this.records.get(id)
    if (!row || row.isNew) return
    const isSame = item === undefined ? row.isRemoved : !row.isRemoved && item === row.item
    if (isSame) return
    row.isRemoved = item === undefined
    row.item = item ?? row.item
    for (const change of row.saves.values()) {
      const { key, state, entry, before } = change
      const isNews = state === 'saving' && row.inDoubt.has(key) && !this.records.has(row, key, before)
      change.hasArrived ||= isNews && this.records.has(row, key, entry.value)
    }
    this.records.changed([row])
  }

  private isTypedSince ({ id, key, since = Infinity }: Input<T>): boolean {
    return (this.records.get(id)?.times.get(key)?.typed ?? 0) > since
  }

  private enter ({ entry, check, isHeld, keepsDraft, since, ...cell }: Input<T>, action: Change<T>['action']): Change<T> {
    const { key } = cell
    const row = this.records.openCell(cell, since)
    const last = row.saves.get(key)
    const ahead = last?.state === 'saving' ? last : undefined
    const stored = this.options.read(row.item, key)
    const change: Change<T> = { row, key, entry, check, action, state: isHeld ? 'held' : 'saving', before: ahead?.entry.value ?? stored }

    // Behind another save it depends on how that one ends. A new row is sent with all that it has.
    const isKnown = !ahead && !row.inDoubt.has(key) && entry.value !== undefined && (isHeld || !row.isNew)
    if (isKnown && this.records.has(row, key, entry.value)) change.state = 'dropped'

    const replaced = [row.held.get(key), change.state === 'held' || ahead ? undefined : last]
    for (const other of replaced) if (other) other.state = 'dropped'
    if (!keepsDraft) row.drafts.delete(key)
    row.held.delete(key)
    if (change.state === 'dropped') row.saves.delete(key)
    else (isHeld ? row.held : row.saves).set(key, change)
    return change
  }
}
