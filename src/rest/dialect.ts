import type { Filter, Operator } from '../source/filter.ts'
import type { Page, PageRequest } from '../source/source.ts'

/** Query parameters. A list repeats its name, an object gives `name[key]`, and null or undefined is left out. */
export type Params = Record<string, unknown>

/** A list in a query string: `a=1&a=2`, `a[0]=1&a[1]=2` or `a=1,2`. */
export type ListStyle = 'repeated' | 'indexed' | 'commas'

/** The name of the query parameter for each part of a request. `null` sends none. */
export type Names<Part extends string> = { [P in Part]?: string | null }

/** What the server said. */
export interface Answer {
  status: number
  /** The parsed JSON. An integer too big for a number is its digits, as text. */
  body: unknown
  /** Undefined also when the browser hides the header from another origin. */
  header: (name: string) => string | undefined
}

/** A page request as a dialect gets it. Its `params` are all of the app's own, the URL's and the instance's too. */
export interface DialectRequest extends PageRequest {
  /** The last key of `sortBy` is the source's `tieBreaker`, which the user did not choose. */
  endsInTieBreaker?: boolean
  /** The source's `maxOffset`. */
  maxOffset?: number
}

export interface DialectPage extends Omit<Page<unknown>, 'total'> {
  total?: unknown
  /** The URL of the following page, in place of `next`. It is never requested on another origin. */
  link?: string
  /** The URL that a relative `link` starts from. Default: that of the request. */
  linkBase?: string
}

/** How a dialect sends column filters. */
export interface DialectFilters {
  /** The operators that can be sent for a column. A filter with any other is refused before `add` sees it. */
  operators: (key: string) => readonly Operator[]
  /**
   * Takes the finished parameters of a request, or the body of a POST, and returns them with the filters joined in.
   * Null says that no row can match, and saves the request. No filter has an empty text or list for its value.
   */
  add: (filters: Filter[], params: Params) => Params | null
}

/** How one kind of server is asked for rows, and how it answers. */
export interface Dialect {
  /** Equal for dialects that ask and read in the same way. */
  key: string
  /** The parameters for one page. They are sent along with the request's `params`, and win over them. */
  query: (request: DialectRequest) => Params
  /**
   * Makes each request a POST with this JSON. A component's `params` then come here and not to `query`, and belong in
   * the result. Default: requests are GETs.
   */
  body?: (request: DialectRequest) => Params
  /** Default: none, and every filter is an error. */
  filters?: DialectFilters
  /** How the server reads a list in this parameter. Default: `repeated`. */
  listStyle?: (name: string) => ListStyle
  /** Sent with every request. They win over the instance's, except that `Prefer` joins its own. Default: none. */
  headers?: Record<string, string>
  /** Further headers, for those that depend on the page. Default: none. */
  pageHeaders?: (request: DialectRequest) => Record<string, string>
  /** The default of the source's `maxOffset`, in rows. Default: no limit. */
  maxOffset?: number
  /** The default of the source's `tieBreaker`. Default: none. */
  tieBreaker?: string

  read: (answer: Answer, request: DialectRequest) => DialectPage
  /** Whether a failed request for a later page means that the list ended before it. Default: never. */
  isPastEnd?: (answer: Answer) => boolean
  /** The total in such an answer. Default: none. */
  totalPastEnd?: (answer: Answer) => unknown
  /** The server's own words for why a request failed. They join the message of the axios error. Default: none. */
  explain?: (answer: Answer) => string | undefined

  /** The parameters that narrow the list to the rows with these ids. */
  filterByIds?: (ids: unknown[], params: Params) => Params
  /** The most ids that one request may filter by. Default: 100. */
  maxIds?: number
  /** Whether a request failed because this id cannot be one, as with a word for a number. Default: never. */
  refusesId?: (answer: Answer, id: unknown) => boolean
  /** Without `filterByIds`, each id is asked for at `<url>/<id>`, and this finds the row in the answer. */
  readRow?: (answer: Answer) => unknown
}

/** What `filterByIds` gives when the app's own parameters rule out every one of the ids. */
export const NO_ROWS: Params = Object.freeze({})
