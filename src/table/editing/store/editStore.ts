import { toError } from '../../../source/errors.ts'
import type { Entry } from '../../values/types.ts'
import type { CellChange, CellEdit } from '../types.ts'

/** How many saves can be undone. */
const MAX_HISTORY = 100

export interface CellAddress<T> {
  id: unknown
  item: T
  key: string
}

/** Work that must end before a value is sent, such as a rule that asks a server. It may give a better entry, or reject. */
export type Check = () => Promise<Entry>

export interface StoredEdit<T> extends CellEdit<T> {
  id: unknown
}

export interface EditStoreOptions<T> {
  /** The row as it is in memory now, if it is. */
  find: (id: unknown, item: T) => T | undefined
  read: (item: T, key: string) => unknown
  isSame: (key: string, a: unknown, b: unknown) => boolean
  save: (change: CellChange<T>) => unknown
  /** Puts a saved value, or the row that `save` has returned, among the rows. Gives the row as it then is. */
  apply: (change: CellChange<T>, answer: unknown, current: T) => T
  describe: (error: Error) => string
  onChange: (id: unknown) => void
}

interface Save<T> {
  row: RowEdits<T>
  key: string
  entry: Entry
  previous: unknown
  check?: Check
  isUndo?: boolean
  /** Set once it has failed. */
  refusal?: string
}

interface RowEdits<T> {
  id: unknown
  /** The row as it was last seen. */
  item: T
  isRemoved: boolean
  drafts: Map<string, Entry>
  /** Each cell's last save, until it has succeeded. */
  saves: Map<string, Save<T>>
  /** The cells whose last request has failed. It may have reached the server all the same, so their value is not known. */
  inDoubt: Set<string>
  /** The first of these is under way. */
  queue: Save<T>[]
}

/**
 * Drafts, saves and their undoing, by row id. An entry leaves only by being saved, by giving way to a later one for
 * its cell, or by being discarded. A cell's draft lies over its last save.
 */
export class EditStore<T> {
  private readonly rows = new Map<unknown, RowEdits<T>>()
  private history: Save<T>[] = []

  constructor (private readonly options: EditStoreOptions<T>) {}

  /** The ids of the rows that have edits, or saves to undo. */
  get ids (): unknown[] {
    return [...this.rows.keys()]
  }

  get canUndo (): boolean {
    return this.history.some(({ row }) => !row.isRemoved)
  }

  itemOf (id: unknown): T | undefined {
    return this.rows.get(id)?.item
  }

  isRemoved (id: unknown): boolean {
    return this.rows.get(id)?.isRemoved ?? false
  }

  editsOf (id: unknown): StoredEdit<T>[] {
    const row = this.rows.get(id)
    if (!row) return []
    const keys = new Set([...row.saves.keys(), ...row.drafts.keys()])
    return [...keys].map(key => toEdit(row, key))
  }

  setDraft (cell: CellAddress<T>, entry: Entry): void {
    this.open(cell).drafts.set(cell.key, entry)
    this.changed(cell.id)
  }

  dropDraft ({ id, key }: CellAddress<T>): void {
    if (this.rows.get(id)?.drafts.delete(key)) this.changed(id)
  }

  /** Saves an entry in place of the cell's draft, unless the cell has that value already. */
  commit (cell: CellAddress<T>, entry: Entry, check?: Check): void {
    const row = this.open(cell)
    row.drafts.delete(cell.key)
    this.enqueue({ row, key: cell.key, entry, check, previous: undefined })
  }

  retry ({ id, key }: CellAddress<T>): void {
    const failed = this.rows.get(id)?.saves.get(key)
    if (failed?.refusal !== undefined) this.enqueue({ ...failed, refusal: undefined })
  }

  /** Drops a cell's draft and its failed save. One that is under way cannot be called back. */
  discard ({ id, key }: CellAddress<T>): void {
    const row = this.rows.get(id)
    row?.drafts.delete(key)
    if (row?.saves.get(key)?.refusal !== undefined) row.saves.delete(key)
    this.changed(id)
  }

  /** Saves the value that the last save has replaced. Returns its cell. */
  undo (toEntry: (cell: CellAddress<T>, previous: unknown) => Entry): CellAddress<T> | undefined {
    const last = this.history.filter(({ row }) => !row.isRemoved).pop()
    if (!last) return undefined
    this.forget(last)
    const { row, key } = last
    const cell = { id: row.id, item: this.latest(row), key }
    // JSON would leave an undefined value out.
    this.enqueue({ row, key, entry: toEntry(cell, last.previous ?? null), previous: undefined, isUndo: true })
    return cell
  }

  /** Tells of a newer version of a row, or with none that it is gone. A row may come back. */
  see (id: unknown, item: T | undefined): void {
    const row = this.rows.get(id)
    if (!row) return
    const isSame = item === undefined ? row.isRemoved : !row.isRemoved && item === row.item
    if (isSame) return
    row.isRemoved = item === undefined
    row.item = item ?? row.item
    this.changed(id)
  }

  private open ({ id, item }: CellAddress<T>): RowEdits<T> {
    const row = this.rows.get(id)
      ?? { id, item, isRemoved: false, drafts: new Map(), saves: new Map(), inDoubt: new Set(), queue: [] }
    this.rows.set(id, row)
    this.latest(row)
    return row
  }

  private latest (row: RowEdits<T>): T {
    row.item = this.options.find(row.id, row.item) ?? row.item
    return row.item
  }

  private enqueue (save: Save<T>): void {
    const { row, key, entry } = save
    const ahead = row.queue.filter(other => other.key === key).pop()
    const stored = this.options.read(this.latest(row), key)
    save.previous = ahead?.entry.value === undefined ? stored : ahead.entry.value
    // Behind another save it depends on how that one ends.
    const isUnchanged = !ahead && entry.value !== undefined && this.isStored(save)
    if (isUnchanged) {
      row.saves.delete(key)
    } else {
      row.saves.set(key, save)
      row.queue.push(save)
      if (!save.isUndo) this.history = [...this.history, save].slice(-MAX_HISTORY)
      if (row.queue.length === 1) void this.work(row)
    }
    this.changed(row.id)
  }

  private async work (row: RowEdits<T>): Promise<void> {
    while (row.queue.length > 0) {
      const [save] = row.queue
      try {
        await this.send(save)
        if (row.saves.get(save.key) === save) row.saves.delete(save.key)
      } catch (thrown) {
        save.refusal = this.options.describe(toError(thrown))
        this.forget(save)
      }
      row.queue.shift()
      this.changed(row.id)
    }
  }

  private async send (save: Save<T>): Promise<void> {
    const { row, key } = save
    const { options } = this
    if (save.check) save.entry = await save.check()
    if (row.isRemoved) {
      // It needs no reason while the row is gone, and can be tried again if that comes back.
      throw new Error('')
    }
    const item = this.latest(row)
    const change = { item, key, value: save.entry.value, previous: options.read(item, key) }
    save.previous = change.previous
    if (this.isStored(save)) return this.forget(save)
    row.inDoubt.add(key)
    const answer = await options.save(change)
    row.inDoubt.delete(key)
    row.item = options.apply(change, answer, this.latest(row))
  }

  private isStored ({ row, key, entry }: Save<T>): boolean {
    return !row.inDoubt.has(key) && this.options.isSame(key, entry.value, this.options.read(row.item, key))
  }

  private forget (save: Save<T>): void {
    this.history = this.history.filter(other => other !== save)
  }

  private changed (id: unknown): void {
    const undoable = new Set(this.history.map(({ row }) => row))
    for (const row of this.rows.values()) {
      const isIdle = row.drafts.size + row.saves.size + row.queue.length === 0
      if (isIdle && !undoable.has(row)) this.rows.delete(row.id)
    }
    this.options.onChange(id)
  }
}

function toEdit<T> ({ id, item, isRemoved, drafts, saves }: RowEdits<T>, key: string): StoredEdit<T> {
  const draft = drafts.get(key)
  const save = saves.get(key)
  const { text, value } = draft ?? (save as Save<T>).entry
  const edit = { id, item, key, text, value }
  if (!draft && save?.refusal === undefined) return { ...edit, status: 'saving' }
  if (isRemoved) return { ...edit, status: 'removed' }
  return draft ? { ...edit, status: 'draft', message: draft.message } : { ...edit, status: 'failed', message: save?.refusal }
}
