import { clamp } from '../../source/numbers.ts'
import type { TableHeader } from '../base/types.ts'
import { isBuiltIn, type Track } from './headers.ts'

/** A table is wide with more columns than this, or with more than half as many that all have a width in pixels. */
const MANY_COLUMNS = 48

export const sumOf = (widths: number[]): number => widths.reduce((sum, width) => sum + width, 0)

/** Undefined for a length in any other unit. */
export function toPixels (length: number | string | undefined): number | undefined {
  return /^[\d.]+(px)?$/.test(String(length)) ? parseFloat(String(length)) : undefined
}

export function isWideTable (tracks: Track[]): boolean {
  const hasWidth = ({ id, header }: Track): boolean => isBuiltIn(id) || toPixels(header.width) !== undefined
  return tracks.length > MANY_COLUMNS || (tracks.length > MANY_COLUMNS / 2 && tracks.every(hasWidth))
}

/** In pixels, for a column of a wide table whose header gives no width. */
const USUAL_WIDTH = 150
const CONTROL_WIDTH = 56

const withinLimits = (width: number, { minWidth, maxWidth }: TableHeader): number =>
  Math.round(clamp(width, toPixels(minWidth) ?? 0, toPixels(maxWidth) ?? Infinity))

export function unmeasuredWidth ({ id, header }: Track): number {
  const isControl = isBuiltIn(id) && id !== 'data-table-group'
  return withinLimits(toPixels(header.width) ?? (isControl ? CONTROL_WIDTH : USUAL_WIDTH), header)
}

/**
 * The `usual` widths with the `chosen` ones in their place. Room that is left goes to the last free column, if that
 * lies beyond every chosen one: a column that grew before a grip would pull the grip away from the pointer.
 */
export function toWidths (tracks: Track[], usual: number[], chosen: Record<string, number>, room: number): number[] {
  const isChosen = ({ id }: Track): boolean => Object.hasOwn(chosen, id)
  const widths = tracks.map((track, at) => isChosen(track) ? withinLimits(chosen[track.id], track.header) : usual[at])
  const last = tracks.findLastIndex(({ id, side }) => !side && !isBuiltIn(id))
  if (last >= 0 && !isChosen(tracks[last])) widths[last] += Math.max(0, room - sumOf(widths))
  return widths
}
