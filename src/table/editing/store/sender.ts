import { toError } from '../../../source/errors.ts'
import { valueKey } from '../../../source/valueKey.ts'
import { runInSlices } from '../../rows/local/slices.ts'
import { mapped } from '../../rows/local/steps.ts'
import { SaveConflict } from '../errors/saveConflict.ts'
import type { CellChange } from '../types.ts'
import { ROWS_AT_ONCE } from './actionRunner.ts'
import { type Change, type Failure, groupByRow, type Records, type RowRecord } from './records.ts'
import { forEachFew, RequestQueue } from './requestQueue.ts'

/** Puts what was saved, or the row that the server has given, among the rows. Gives the row as it then is. */
export type ApplyAnswer<T> = (saved: CellChange<T>[], answer: unknown, current: T) => T

/** The app's functions, and what their answers do to the rows. */
export interface Backend<T> {
  /** Whether `save` takes all changes of an action. Otherwise it gets one at a time. */
  takesMany: () => boolean
  /** Gives a row, an `Error` or nothing for each change. */
  save: (changes: CellChange<T>[]) => Promise<readonly unknown[]>
  /** Called before a request, so that its answer can be told from what changes meanwhile. */
  beforeSave: (item: T) => ApplyAnswer<T>
  /** Its result puts the row among the others and gives it, if the app has told it. */
  create: (id: unknown, item: T, values: Pick<CellChange, 'key' | 'value'>[]) => Promise<() => T | undefined>
  /** Gives the error of each row that is not deleted. */
  remove: (items: T[]) => Promise<readonly (Error | undefined)[]>
  /** What an error means for each cell of a row's request. `isAlone` says that the request had no other row. */
  explain: (error: Error, keys: string[], request: { isAlone: boolean, isNew: boolean }) => Map<string, Failure>
  /** The rows in memory may differ from the server's. */
  reload: () => void
  isSameRow: (item: T, other: T) => boolean
  /** Called once for each error of a request. */
  onFailure: (error: Error, isNew: boolean) => void
}

/** A row's part of a request, and the row as it was when that was vetted. */
interface RowRequest<T> {
  row: RowRecord<T>
  item: T
  changes: Change<T>[]
  applyAnswer: ApplyAnswer<T>
}

/** What was sent for a change, and the row, the `Error` or the nothing that came back. */
interface Outcome<T> {
  sent: CellChange<T>
  answer: unknown
}

const isSaving = <T>({ state }: Change<T>): boolean => state === 'saving'

/** Takes changes to the server, and notes what has become of each. */
export class Sender<T> {
  private readonly queue = new RequestQueue()

  constructor (private readonly records: Records<T>, private readonly backend: Backend<T>) {}

  /** Resolves when each of an action's changes is saved or has failed. */
  async send (changes: Change<T>[]): Promise<void> {
    const byRow = groupByRow(changes)
    const isOneRequest = this.backend.takesMany() && !changes.some(({ row }) => row.isNew)
    await Promise.all((isOneRequest ? [byRow] : byRow.map(ofRow => [ofRow])).map(groups =>
      this.inTurn(groups.map(([{ row }]) => row), () => this.deliver(groups))))
  }

  /** Resolves with the error of each row that stays. */
  async remove (rows: RowRecord<T>[]): Promise<Map<RowRecord<T>, Error>> {
    const errors = new Map<RowRecord<T>, Error>()
    await this.inTurn(rows, async () => {
      const left = rows.filter(row => !row.isRemoved)
      const outcomes = left.length > 0 ? await this.backend.remove(left.map(row => this.records.latest(row))) : []
      left.forEach((row, at) => outcomes[at] && errors.set(row, outcomes[at]))
    })
    return errors
  }

  private inTurn (rows: RowRecord<T>[], work: () => Promise<void>): Promise<void> {
    const release = this.records.retain(rows)
    return new Promise((resolve, reject) => this.queue.add(rows, () => work().then(resolve, reject).finally(release)))
  }

  /** The changes come row by row. */
  private async deliver (groups: Change<T>[][]): Promise<void> {
    const all = groups.flat()
    try {
      if (all.some(({ check }) => check)) await forEachFew(groups, ofRow => this.check(ofRow))
      if (all[0].row.isNew) return await this.create(all)
      if (this.backend.takesMany()) return await this.save(groups)
      for (const change of groups.flatMap(ofRow => this.vet(ofRow))) await this.save([[change]])
    } catch (thrown) {
      // One of the app's functions that read a row has thrown.
      for (const change of all.filter(isSaving)) this.fail(change, { message: toError(thrown).message })
    }
  }

  private async check (changes: Change<T>[]): Promise<void> {
    for (const change of changes.filter(({ check }) => check)) {
      try {
        const { message, ...entry } = await change.check!()
        if (message === undefined) change.entry = entry
        else this.fail(change, { message, isFinal: true })
      } catch (thrown) {
        this.fail(change, { message: toError(thrown).message })
      }
    }
  }

  /** Settles those of a row's changes that need no request or must not have one. Gives the others. */
  private vet (changes: Change<T>[]): Change<T>[] {
    const { records } = this
    const [{ row, action }] = changes
    const item = records.latest(row)
    row.isRemoved ||= records.reader.isGone(item)
    for (const change of changes) change.before = records.reader.read(item, change.key)
    for (const change of changes.filter(isSaving)) {
      const { key, entry } = change
      // It needs no reason while the row is gone, and can be tried again if that comes back.
      if (row.isRemoved) this.fail(change, { message: '' })
      else if (records.has(row, key, entry.value) && !row.inDoubt.has(key)) this.settle(change, 'dropped')
      else if (records.isOvertaken(row, key)) this.fail(change, { message: '', isConflict: true })
    }
    const refused = action.isWhole ? changes.find(({ state }) => state === 'failed')?.failure : undefined
    if (refused) for (const change of changes.filter(isSaving)) this.fail(change, { ...refused, isElsewhere: true })
    if (!changes.every(isSaving)) records.changed([row])
    return changes.filter(isSaving)
  }

  private prepare (changes: Change<T>[]): RowRequest<T> {
    const ready = this.vet(changes)
    const { row, row: { item } } = changes[0]
    return { row, item, changes: ready, applyAnswer: this.backend.beforeSave(item) }
  }

  /** A long request takes a moment to prepare, in which a row may change. */
  private isOutdated ({ row, item, changes }: RowRequest<T>): boolean {
    const hasOtherValues = changes.some(({ key, before }) => !this.records.has(row, key, before))
    return changes.length > 0 && (row.item !== item || row.isRemoved || hasOtherValues)
  }

  /** One request. Its changes come row by row. */
  private async save (groups: Change<T>[][]): Promise<void> {
    const { backend } = this
    const preparing = runInSlices(mapped(groups, ofRow => this.prepare(ofRow), ROWS_AT_ONCE), {})
    const prepared = preparing instanceof Promise
      ? (await preparing).map(request => this.isOutdated(request) ? this.prepare(request.changes) : request)
      : preparing
    const requests = prepared.filter(({ changes }) => changes.length > 0)
    const changes = requests.flatMap(request => request.changes)
    if (changes.length === 0) return

    const sent = changes.map(({ row, key, entry: { value }, before }) => {
      row.inDoubt.add(key)
      if (row.seen.has(key)) row.seen.set(key, [...row.seen.get(key)!, value])
      return { item: row.item, key, value, previous: before }
    })
    const answers = await backend.save([...sent]).catch(thrown => Array<Error>(changes.length).fill(toError(thrown)))
    const outcomes = new Map(changes.map((change, at) => [change, { sent: sent[at], answer: answers[at] }]))
    const counts = new Map<Error, number>()
    for (const answer of answers) if (answer instanceof Error) counts.set(answer, (counts.get(answer) ?? 0) + 1)

    const taking = runInSlices(mapped(requests, request => this.takeAnswers(request, outcomes, counts), ROWS_AT_ONCE), {})
    if (taking instanceof Promise) await taking
    for (const error of counts.keys()) backend.onFailure(error, false)
  }

  /** `counts` says how many changes of the whole request each error has met. */
  private takeAnswers (request: RowRequest<T>, outcomes: Map<Change<T>, Outcome<T>>, counts: Map<Error, number>): void {
    const { backend, records } = this
    const { row, changes, applyAnswer } = request
    const answerOf = (change: Change<T>): unknown => outcomes.get(change)!.answer
    function apply (saved: Change<T>[], answer: unknown): void {
      if (!row.isRemoved) row.item = applyAnswer(saved.map(change => outcomes.get(change)!.sent), answer, records.latest(row))
    }
    const saved = changes.filter(change => !(answerOf(change) instanceof Error))
    if (saved.length > 0) this.accept(saved, current => apply(current, saved.map(answerOf).findLast(Boolean)))

    for (const error of new Set(changes.map(answerOf).filter(answer => answer instanceof Error))) {
      const refused = changes.filter(change => answerOf(change) === error)
      const isAlone = refused.length === counts.get(error)
      const isOwnConflict = error instanceof SaveConflict && (isAlone || backend.isSameRow(error.row as T, row.item))
      if (isOwnConflict) this.meetConflict(refused, () => apply([], error.row))
      else this.refuse(refused, error, isAlone)
    }
    records.changed([row])
  }

  /** A value that has been seen to arrive, and then to be replaced, is older than what the row has. */
  private accept (changes: Change<T>[], apply: (current: Change<T>[]) => void): void {
    this.records.latest(changes[0].row)
    const outdated = changes.filter(({ row, key, entry, hasArrived }) => hasArrived && !this.records.has(row, key, entry.value))
    apply(changes.filter(change => !outdated.includes(change)))
    for (const change of changes) this.settle(change, 'saved', outdated.includes(change) ? change.entry.value : undefined)
  }

  private meetConflict (changes: Change<T>[], takeTheirRow: () => void): void {
    takeTheirRow()
    for (const change of changes) {
      const { row, key, entry } = change
      row.inDoubt.delete(key)
      if (this.records.has(row, key, entry.value)) this.settle(change, 'dropped')
      else this.fail(change, { message: '', isConflict: true })
    }
  }

  private async create (changes: Change<T>[]): Promise<void> {
    const { backend, records } = this
    const [{ row }] = changes
    // What was entered while an earlier attempt was under way waits with that for the user.
    const refused = [...changes, ...row.saves.values()].find(({ state }) => state === 'failed')?.failure
    if (refused || row.inDoubt.size > 0) {
      const failure = { message: refused?.message ?? '', isElsewhere: refused !== undefined }
      for (const change of changes.filter(isSaving)) this.fail(change, failure)
      return
    }

    try {
      const insert = await backend.create(row.id, row.item, changes.map(({ key, entry: { value } }) => ({ key, value })))
      const item = insert()
      Object.assign(row, { item: item ?? row.item, isNew: false, isRemoved: item === undefined })
    } catch (thrown) {
      const error = toError(thrown)
      for (const { key } of changes) row.inDoubt.add(key)
      this.refuse(changes, error, true)
      return backend.onFailure(error, true)
    }
    for (const change of changes) this.settle(change, 'created')
    for (const key of row.seen.keys()) row.seen.set(key, [records.reader.read(row.item, key)])
    records.latest(row)
    records.changed([row])
  }

  private refuse (changes: Change<T>[], error: Error, isAlone: boolean): void {
    const [{ row, action }] = changes
    const failures = this.backend.explain(error, changes.map(({ key }) => key), { isAlone, isNew: row.isNew })
    for (const change of changes) this.fail(change, failures.get(change.key)!)

    // A new row's cell that was left empty has no change of its own to be refused.
    for (const [key, failure] of failures) {
      if (row.saves.has(key)) continue
      const change: Change<T> = { row, key, action, entry: { text: '', value: undefined }, state: 'saving' }
      row.saves.set(key, change)
      this.fail(change, failure)
    }
  }

  private fail (change: Change<T>, failure: Failure): void {
    change.state = 'failed'
    change.failure = { ...failure, fingerprint: failure.isFinal ? valueKey(change.row.item) : '' }
  }

  private settle (change: Change<T>, state: 'saved' | 'created' | 'dropped', value?: unknown): void {
    const { row, key } = change
    change.state = state
    change.after = value === undefined ? this.records.reader.read(row.item, key) : value
    row.inDoubt.delete(key)
    // What a cell happens to hold already may be a value that the user has never seen.
    if (state !== 'dropped') row.seen.set(key, [change.after])
    if (state === 'saved') this.records.stamp(row, key, 'saved')
    if (row.saves.get(key) === change) row.saves.delete(key)
  }
}
