import { mapped, type Work } from '../../rows/local/steps.ts'
import type { Entry } from '../../values/types.ts'
import { ROWS_AT_ONCE } from './actionRunner.ts'
import type { EditStore, Input } from './editStore.ts'
import { type CellAddress, type Change, groupByRow } from './records.ts'

/** How many actions can be undone. */
const MAX_STEPS = 100

/** An action, or the undoing of one. */
interface Step<T> {
  changes: Change<T>[]
  /** Changes that were taken back before they were saved, and how to enter each again. */
  withdrawn: Map<Change<T>, Input<T>>
  isWhole?: boolean
  isRemoval?: boolean
  release: () => void
}

export interface HistoryOptions<T> {
  toEntry: (cell: CellAddress<T>, value: unknown) => Entry
  /** Whether the user may give a cell this value again. */
  mayRestore: (cell: CellAddress<T>, value: unknown) => boolean
  onChange: () => void
}

/** What an undo or a redo has come to. */
export interface Reversal<T> {
  reverted: CellAddress<T>[]
  /** Cells that somebody has changed, locked or removed since. Their rows are left as they are. */
  changed: CellAddress<T>[]
  /** The action has added or deleted rows, which cannot be taken back. */
  isFinal: boolean
}

const cellOf = <T>({ row: { id, item }, key }: Change<T>): CellAddress<T> => ({ id, item, key })
const isUnsent = <T>({ state }: Change<T>): boolean => state === 'held' || state === 'failed'

/** Undo and redo, one action at a time. Each is an action itself, so it is saved as any other. */
export class History<T> {
  /** Counts the actions, undoing and redoing among them. */
  actions = 0
  private readonly done: Step<T>[] = []
  private readonly undone: Step<T>[] = []
  /** The user has deleted these rows, so what they did in them before is void. */
  private readonly deleted = new WeakSet<object>()

  constructor (private readonly store: EditStore<T>, private readonly options: HistoryOptions<T>) {}

  get canUndo (): boolean {
    const last = this.done.findLast(step => this.hasEffect(step))
    return last !== undefined && !this.isFinal(last)
  }

  get canRedo (): boolean {
    return this.undone.some(step => this.hasEffect(step))
  }

  add (changes: Change<T>[]): void {
    for (const { row } of changes) this.deleted.delete(row)
    if (changes.some(change => this.isLive(change))) this.begin({ changes, isWhole: changes[0].action.isWhole })
  }

  addRemoval (ids: readonly unknown[]): void {
    for (const id of ids) this.deleted.add(this.store.records.get(id) ?? {})
    if (ids.length > 0) this.begin({ changes: [], isRemoval: true })
  }

  /** Undefined if there is nothing to undo. A promise if it takes time. */
  undo (): Reversal<T> | undefined | Promise<Reversal<T> | undefined> {
    return this.store.runner.run(this.revertLast(this.done, this.undone))
  }

  redo (): ReturnType<History<T>['undo']> {
    return this.store.runner.run(this.revertLast(this.undone, this.done))
  }

  private begin (step: Omit<Step<T>, 'withdrawn' | 'release'>): void {
    this.push(this.done, { ...step, withdrawn: new Map() })
    for (const other of this.undone.splice(0)) other.release()
    this.actions++
    this.options.onChange()
  }

  private push (stack: Step<T>[], step: Omit<Step<T>, 'release'>): void {
    const rows = [...step.changes, ...step.withdrawn.keys()].map(({ row }) => row)
    stack.push({ ...step, release: this.store.records.retain(rows) })
    if (stack.length > MAX_STEPS) stack.shift()!.release()
  }

  private isLive (change: Change<T>): boolean {
    const isOverlaid = change.state === 'failed' && change.row.saves.get(change.key) !== change
    return change.state !== 'dropped' && !isOverlaid && !this.deleted.has(change.row)
  }

  private hasEffect (step: Step<T>): boolean {
    return Boolean(step.isRemoval) || step.withdrawn.size > 0 || step.changes.some(change => this.isLive(change))
  }

  private isFinal ({ isRemoval, changes: [first] }: Step<T>): boolean {
    return Boolean(isRemoval) || first?.state === 'created' || (first?.state === 'saving' && first.row.isNew)
  }

  private* revertLast (from: Step<T>[], to: Step<T>[]): Work<Reversal<T> | undefined> {
    while (from.length > 0 && !this.hasEffect(from.at(-1)!)) from.pop()!.release()
    const step = from.pop()
    const reversal = step && (this.isFinal(step) ? { reverted: [], changed: [], isFinal: true } : yield* this.revert(step, to))
    step?.release()
    this.actions++
    this.options.onChange()
    return reversal
  }

  private* revert (step: Step<T>, to: Step<T>[]): Work<Reversal<T>> {
    const reversal: Reversal<T> = { reverted: [], changed: [], isFinal: false }
    const inputs: Input<T>[] = []
    const withdrawn = new Map<Change<T>, Input<T>>()
    const since = this.store.records.clock

    yield* mapped(groupByRow([...step.changes.filter(change => this.isLive(change)), ...step.withdrawn.keys()]), changes => {
      this.store.records.latest(changes[0].row)
      const changed = changes.filter(change => !isUnsent(change) && !this.isAsLeft(change, step.withdrawn.has(change)))
      reversal.changed.push(...changed.map(cellOf))
      for (const change of changed.length > 0 ? [] : changes) {
        reversal.reverted.push(cellOf(change))
        if (isUnsent(change)) withdrawn.set(change, this.withdraw(change))
        else inputs.push({ ...step.withdrawn.get(change) ?? this.toUndo(change), ...cellOf(change), keepsDraft: true, since })
      }
    }, ROWS_AT_ONCE)

    const { changes } = yield* this.store.committing(inputs, { isWhole: step.isWhole })
    this.push(to, { changes, withdrawn, isWhole: step.isWhole })
    return reversal
  }

  private withdraw (change: Change<T>): Input<T> {
    const { row, key, entry, check, state } = change
    this.store.withdraw(change)
    change.after = this.store.records.reader.read(row.item, key)
    return { ...cellOf(change), entry, check, isHeld: state === 'held' || row.isNew }
  }

  /** What a save that is still waiting replaces is known only at its turn. */
  private toUndo (change: Change<T>): Pick<Input<T>, 'entry' | 'check'> {
    // JSON would leave an undefined value out.
    const check = (): Entry => this.options.toEntry(cellOf(change), change.before ?? null)
    return { entry: check(), check: change.state === 'saving' ? check : undefined }
  }

  /** Whether a cell has, or is about to have, what the change left in it. */
  private isAsLeft (change: Change<T>, isWithdrawn: boolean): boolean {
    const { records } = this.store
    const { row, key, state, entry, before, after } = change
    const isGone = row.isRemoved || row.isGoing || (!row.isNew && records.reader.isGone(row.item))
    if (isGone || !this.options.mayRestore(cellOf(change), isWithdrawn ? after : before)) return false
    const last = row.saves.get(key)
    if (last?.state !== 'saving') return records.has(row, key, after)
    if (records.isOvertaken(row, key)) return false
    return last === change || records.reader.isSame(key, last.entry.value, state === 'saving' ? entry.value : after)
  }
}
