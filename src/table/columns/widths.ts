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
