import { lastAtMost } from '../../../source/numbers.ts'
import { reader } from '../../../source/property.ts'

export interface Group {
  id: string
  key: string
  value: unknown
  depth: number
  /** Indexes of all its rows, those of its subgroups too. */
  rows: number[]
  groups?: Group[]
}

export type GroupId = (group: { key: string, value: unknown, parentKey: string | null }) => string

/** Gathers rows under their values for each key, in order of first appearance. Yields often, to stay interruptible. */
export function* groupRows<T> (
  rows: readonly T[], order: Iterable<number>, keys: string[], groupId?: GroupId, parent?: Group,
): Generator<number, Group[]> {
  const [key, ...innerKeys] = keys
  const read = reader<T>(key)
  const groups = new Map<unknown, Group>()
  let done = 0
  for (const index of order) {
    const value = read(rows[index])
    let group = groups.get(value)
    if (!group) {
      const id = groupId?.({ key, value, parentKey: parent?.id ?? null }) ?? `${parent?.id ?? 'root'}_${key}_${value}`
      group = { id, key, value, depth: parent ? parent.depth + 1 : 0, rows: [] }
      groups.set(value, group)
    }
    group.rows.push(index)
    if (++done % 2048 === 0) yield 1
  }
  for (const group of innerKeys.length ? groups.values() : []) {
    group.groups = yield* groupRows(rows, group.rows, innerKeys, groupId, group)
    yield 1
  }
  return [...groups.values()]
}

export interface GroupLine {
  type: 'group' | 'group-summary'
  group: Group
}

/** The lines of a grouped table: a group's header or summary, or the index of a row. */
export interface Outline {
  count: number
  at: (line: number) => GroupLine | number | undefined
}

/** Costs time and memory by the group, not by the row. As in Vuetify, rows without a value have no header. */
export function outline (groups: Group[], isOpen: (group: Group) => boolean, hasSummary: boolean): Outline {
  const parts: (GroupLine | number[])[] = []
  const starts: number[] = []
  let count = 0
  const add = (part: GroupLine | number[]): void => {
    parts.push(part)
    starts.push(count)
    count += Array.isArray(part) ? part.length : 1
  }
  const visit = (group: Group): void => {
    const hasHeader = group.value !== undefined && group.value !== null
    if (hasHeader) add({ type: 'group', group })
    if (hasHeader && !isOpen(group)) return
    if (group.groups) group.groups.forEach(visit)
    else add(group.rows)
    if (hasSummary) add({ type: 'group-summary', group })
  }
  groups.forEach(visit)

  return {
    count,
    at (line) {
      if (line >= count) return undefined
      const at = lastAtMost(parts.length, part => starts[part], line)
      const part = parts[at]
      return Array.isArray(part) ? part[line - starts[at]] : part
    },
  }
}

/** The indexes of the rows of these groups, in the order they are shown in. */
export function rowsOf (groups: Group[]): number[] {
  return groups.flatMap(group => group.groups ? rowsOf(group.groups) : group.rows)
}
