import { toError, unexpected, warn } from '../../source/errors.ts'
import { checkFilters, type Filter } from '../../source/filter.ts'
import type { SortItem } from '../base/props.ts'
import type { ColumnLayout } from './types.ts'

const VERSION = 1

export interface StoredView {
  columnLayout?: ColumnLayout | null
  sortBy?: readonly SortItem[]
  filters?: readonly Filter[] | null
}

const isRecord = (value: unknown): value is object => Boolean(value) && typeof value === 'object' && !Array.isArray(value)
const isKeyList = (value: unknown): boolean => Array.isArray(value) && value.every(key => typeof key === 'string')
const isWidth = (width: number): boolean => Number.isFinite(width) && width > 0
const isPin = (side: unknown): boolean => side === 'start' || side === 'end' || side === false

/** A layout may come from storage or a server. This throws for one that is malformed. */
export function checkLayout (layout: ColumnLayout): void {
  if (!isRecord(layout)) throw unexpected('A column layout must be an object', layout)
  const { order = [], hidden = [], widths = {}, pinned = {} } = layout
  if (!isKeyList(order)) throw unexpected('`order` must be a list of keys', order)
  if (!isKeyList(hidden)) throw unexpected('`hidden` must be a list of keys', hidden)
  if (!isRecord(widths) || !Object.values(widths).every(isWidth)) throw unexpected('`widths` must hold numbers above 0', widths)
  if (!isRecord(pinned) || !Object.values(pinned).every(isPin)) throw unexpected('`pinned` must hold "start", "end" or false', pinned)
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
