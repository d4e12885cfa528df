import { lastAtMost } from '../../../source/numbers.ts'
import { reader } from '../../../source/property.ts'
import { toId, valueKey } from '../../../source/valueKey.ts'
import type { GroupId } from '../../base/props.ts'

export interface LocalGroup {
  id: string
  key: string
  value: unknown
  depth: number
  /** Indexes of all its rows, those of its subgroups too. */
  rows: number[]
  groups?: LocalGroup[]
}

/** As in Vuetify, unless an object would be "[object Object]", as every other is. */
function nameOf (value: unknown): string {
  const text = String(value)
  return typeof value === 'object' && text.includes('[object ') ? valueKey(value) : text
}

/** Gathers rows under their values for each key, in order of first appearance. Yields often, to stay interruptible. */
export function* groupRows<T> (
  rows: readonly T[], order: Iterable<number>, keys: string[], groupId?: GroupId, parent?: LocalGroup,
): Generator<number, LocalGroup[]> {
  const [key, ...innerKeys] = keys
  const read = reader<T>(key)
  const groups = new Map<unknown, LocalGroup>()
  let done = 0
  for (const index of order) {
    const value = read(rows[index])
    const identity = value && typeof value === 'object' ? toId(value) : value
    let group = groups.get(identity)
    if (!group) {
      const id = groupId?.({ key, value, parentKey: parent?.id ?? null }) ?? `${parent?.id ?? 'root'}_${key}_${nameOf(value)}`
      group = { id, key, value, depth: parent ? parent.depth + 1 : 0, rows: [] }
      groups.set(identity, group)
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
  kind: 'group' | 'summary'
  group: LocalGroup
}

/** The lines of a grouped table: a group's header or summary, or the index of a row. */
export interface Outline {
  count: number
  at: (line: number) => GroupLine | number | undefined
}

/** Costs time and memory by the group, not by the row. As in Vuetify, rows without a value have no header. */
export function outline (groups: LocalGroup[], isOpen: (group: LocalGroup) => boolean, hasSummary: boolean): Outline {
  const parts: (GroupLine | number[])[] = []
  const starts: number[] = []
  let count = 0
  const add = (part: GroupLine | number[]): void => {
    parts.push(part)
    starts.push(count)
    count += Array.isArray(part) ? part.length : 1
  }
  const visit = (group: LocalGroup): void => {
    const hasHeader = group.value !== undefined && group.value !== null
    if (hasHeader) add({ kind: 'group', group })
    if (hasHeader && !isOpen(group)) return
    if (group.groups) group.groups.forEach(visit)
    else add(group.rows)
    if (hasSummary) add({ kind: 'summary', group })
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
export function rowsOf (groups: LocalGroup[]): number[] {
  return groups.flatMap(group => group.groups ? rowsOf(group.groups) : group.rows)
}
