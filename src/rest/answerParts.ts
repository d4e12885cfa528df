import { unexpected } from '../source/errors.ts'
import { type Property, reader } from '../source/property.ts'
import type { DialectPage } from './dialect.ts'

/** The first of these parts of an answer that is there. */
export function field (body: unknown, ...paths: Property<unknown>[]): unknown {
  return paths.map(path => reader(path)(body)).find(value => value !== undefined)
}

/** The rows of an answer: the body itself, or a part of it. */
export function rowsAt (body: unknown, path: Property<unknown> = true): unknown[] {
  const rows = field(body, path)
  if (Array.isArray(rows)) return rows
  const place = typeof path === 'string' ? ` at "${path}"` : ''
  throw unexpected(`The dialect expects an array of rows${place} in the answer`, rows ?? body)
}

/** The part of a page that says to follow a link or, when there is none, that the list ends. */
export function linkOrEnd (link: unknown): Pick<DialectPage, 'link' | 'next'> {
  if (!link) return { next: null }
  if (typeof link !== 'string') throw unexpected('The link to the next page must be a URL', link)
  return { link }
}
