import { toError, unexpected, warn } from '../../source/errors.ts'
import { checkFilters, type Filter } from '../../source/filter.ts'
import type { SortItem } from '../base/props.ts'
import { checkLayout } from './checkLayout.ts'
import type { ColumnLayout } from './types.ts'

const VERSION = 1

export interface StoredView {
  columnLayout?: ColumnLayout | null
  sortBy?: readonly SortItem[]
  filters?: readonly Filter[] | null
}

/** Throws for damaged data. A newer version is none of our business, and gives undefined. */
function parseView (text: string): StoredView | undefined {
  const { version, ...view } = JSON.parse(text) as StoredView & { version: number }
  if (typeof version === 'number' && version > VERSION) return undefined
  if (version !== VERSION) throw unexpected(`\`version\` must be ${VERSION}`, version)
  const sortBy: unknown = view.sortBy ?? []
  const isSort = Array.isArray(sortBy) && sortBy.every(sort => typeof sort?.key === 'string')
  if (!isSort) throw unexpected('`sortBy` must be a list of { key, order }', sortBy)
  checkLayout(view.columnLayout ?? {})
  checkFilters(view.filters ?? [])
  return view
}

function takeView (key: string): StoredView | undefined {
  const text = localStorage.getItem(key)
  try {
    return text === null ? {} : parseView(text)
  } catch (error) {
    warn(`The view stored as "${key}" is damaged, and is set aside as "${key}:damaged". ${toError(error).message}`)
    localStorage.setItem(`${key}:damaged`, String(text))
    localStorage.removeItem(key)
    return {}
  }
}

/** Undefined if the key is not ours to use: it holds a newer version, or storage is blocked or absent. */
export function readView (key: string): StoredView | undefined {
  try {
    return typeof document === 'undefined' ? undefined : takeView(key)
  } catch {
    return undefined
  }
}

/** Writes only what has changed, over what is there now, since another tab may have written meanwhile. */
export function writeView (key: string, changes: StoredView): void {
  const stored = readView(key)
  if (!stored) return
  const text = JSON.stringify({ version: VERSION, columnLayout: {}, sortBy: [], filters: [], ...stored, ...changes })
  try {
    parseView(text)
    localStorage.setItem(key, text)
  } catch {
    // Storage is full, or a link has brought a malformed filter. What is stored stays, and the table goes on.
  }
}
