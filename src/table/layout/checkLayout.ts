import { unexpected } from '../../source/errors.ts'
import type { ColumnLayout } from './types.ts'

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
