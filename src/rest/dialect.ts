import type { Page, PageRequest } from '../source/source.ts'
import { valueKey } from '../source/valueKey.ts'

/** Query parameters. A list repeats its name, an object gives `name[key]`, and null or undefined is left out. */
export type Params = Record<string, unknown>

/** What the server said. */
export interface Answer {
  status: number
  /** The parsed JSON. */
  body: unknown
  /** Undefined also when the browser hides the header from another origin. */
  header: (name: string) => string | undefined
}

export interface DialectPage extends Omit<Page<unknown>, 'total'> {
  total?: unknown
  /** The URL of the following page, in place of `next`. It is never requested on another origin. */
  link?: string
}

/** How one kind of server is asked for rows, and how it answers. */
export interface Dialect {
  /** Equal for dialects that ask and read in the same way. */
  key: string
  /** The parameters for one page. They are sent along with the request's `params`, and win over them. */
  query: (request: PageRequest) => Params
  headers?: Record<string, string>
  read: (answer: Answer, request: PageRequest) => DialectPage
  /** Whether a failed request for a later page means that the list ended before it. */
  isPastEnd?: (answer: Answer) => boolean
  /** The parameters that narrow the list to the rows with these ids. */
  filterByIds?: (ids: unknown[], params: Params) => Params
  /** The most ids that one request may filter by. Default: 100. */
  maxIds?: number
  /** Without `filterByIds`, each id is asked for at `<url>/<id>`, and this finds the row in the answer. */
  readRow?: (answer: Answer) => unknown
}

/** The name of the query parameter for each part of a request. `null` sends none. */
export type Names<Part extends string> = { [P in Part]?: string | null }

/** A key for options that may be written anew on each render. A function counts by its source text. */
export function optionsKey (name: string, options: object): string {
  const parts = Object.entries(options).map(([option, value]) => [option, typeof value === 'function' ? String(value) : value])
  return name + valueKey(Object.fromEntries(parts))
}
