import type { Changes } from '../source/changes.ts'
import { lastAtMost } from '../source/numbers.ts'
import { toId } from '../source/valueKey.ts'
import type { IdOf, Lines } from './listing.ts'

interface SnapshotLine<T> {
  line: number
  id: unknown
  /** Undefined for a gap. */
  row: T | undefined
}

/** A copy of a listing's rows. It stays on screen while a newer listing loads, and takes changes that no answer has yet. */
export class Snapshot<T> implements Lines<T> {
  count: number
  total: number | undefined
  readonly hasMore: boolean
  readonly isCapped: boolean

  /** In the order of their lines. */
  private list: SnapshotLine<T>[] = []
  private readonly byId = new Map<unknown, SnapshotLine<T>>()

  constructor (lines: Lines<T>, private readonly idOf: IdOf<T>) {
    this.count = lines.count
    this.total = lines.total
    this.hasMore = lines.hasMore
    this.isCapped = lines.isCapped
    for (const [line, row] of lines.entries()) {
      let gap = line
      while (lines.isGap(gap - 1)) gap--
      for (; gap < line; gap++) this.list.push({ line: gap, id: undefined, row: undefined })
      this.list.push(this.register(line, row))
    }
  }

  at (line: number): T | undefined {
    return this.entryAt(line)?.row
  }

  lineOf (id: unknown): number | undefined {
    return this.byId.get(id)?.line
  }

  isGap (line: number): boolean {
    const entry = this.entryAt(line)
    return entry !== undefined && entry.row === undefined
  }

  * entries (): Iterable<[number, T]> {
    for (const { line, row } of this.list) if (row !== undefined) yield [line, row]
  }

  update (row: T): boolean {
    const entry = this.byId.get(this.idOf(row))
    if (entry) entry.row = row
    return entry !== undefined
  }

  /** Applying the same changes again does nothing more. Returns the line that `line` has moved to. */
  apply ({ add, update, remove, index }: Required<Changes<T>>, line: number): number {
    const removed = this.remove(remove)
    for (const row of update) this.update(row)
    const fresh = new Map(add.filter(row => !this.update(row)).map(row => [this.idOf(row), row]))
    const start = Math.min(index, this.count)
    this.insert([...fresh.values()], start)

    const raised = line - removed.filter(gone => gone < line).length
    return start <= raised ? raised + fresh.size : raised
  }

  /** Forgets the rows furthest from a line, so that changes cannot pile up while the server is away. */
  trim (line: number, most: number): void {
    while (this.list.length > most) {
      const isFirstFurther = line - this.list[0].line > this.list[this.list.length - 1].line - line
      this.byId.delete((isFirstFurther ? this.list.shift() : this.list.pop())?.id)
    }
  }

  private register (line: number, row: T): SnapshotLine<T> {
    const entry = { line, id: this.idOf(row), row }
    if (entry.id !== undefined) this.byId.set(entry.id, entry)
    return entry
  }

  private entryAt (line: number): SnapshotLine<T> | undefined {
    const entry = this.list[lastAtMost(this.list.length, at => this.list[at].line, line)]
    return entry?.line === line ? entry : undefined
  }

  /** Returns the lines that the rows were on. */
  private remove (values: readonly unknown[]): number[] {
    const gone = new Set(values.map(toId).filter(id => this.byId.has(id)))
    if (gone.size === 0) return []
    const lines: number[] = []
    for (const entry of this.list) {
      if (gone.has(entry.id)) lines.push(entry.line)
      else entry.line -= lines.length
    }
    this.list = this.list.filter(entry => !gone.has(entry.id))
    for (const id of gone) this.byId.delete(id)
    this.grow(-lines.length)
    return lines
  }

  private insert (rows: T[], start: number): void {
    if (rows.length === 0) return
    const before = this.list.filter(entry => entry.line < start)
    const after = this.list.slice(before.length)
    for (const entry of after) entry.line += rows.length
    this.list = [...before, ...rows.map((row, at) => this.register(start + at, row)), ...after]
    this.grow(rows.length)
  }

  private grow (by: number): void {
    this.count += by
    if (this.total !== undefined) this.total += by
  }
}
