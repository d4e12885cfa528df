import { linkOrEnd, rowsAt } from '../answerParts.ts'
import type { Dialect, Names } from '../dialect.ts'
import { optionsKey } from '../optionsKey.ts'
import type { Columns } from '../spelling/columnOptions.ts'
import type { NamedColumnOptions } from '../spelling/filterNames.ts'
import { idList } from '../spelling/idList.ts'
import { namedFilters } from '../spelling/namedFilters.ts'
import { named } from '../spelling/names.ts'
import { cautiousSortParts } from '../spelling/sortTerms.ts'

export interface LinkHeaderOptions {
  /**
   * Default: `{ page: 'page', limit: 'per_page', search: 'q', sort: 'sort', order: 'direction' }`. Name `ids` to look
   * preset values up together.
   */
  names?: Names<'page' | 'limit' | 'search' | 'sort' | 'order' | 'ids'>
  /** The path of the rows in the answer. Default: the answer is the array. */
  items?: string
  /** The parameters that filter each column, such as `{ state: { names: { eq: 'state' } } }`. Default: none. */
  columns?: Columns<NamedColumnOptions>
}

/** A target in angle brackets, then its attributes. Both may hold commas, the attributes inside quotes. */
const LINK = /<([^>]*)>((?:"(?:\\.|[^"\\])*"|[^",])*)/g
const ATTRIBUTE = /;\s*([^\s=;]+)\s*=\s*(?:"((?:\\.|[^"\\])*)"|([^;]*))/g

function nextTarget (header: string): string | undefined {
  for (const [, target, attributes] of header.matchAll(LINK)) {
    const rel = [...attributes.toLowerCase().matchAll(ATTRIBUTE)].find(([, name]) => name === 'rel')
    if ((rel?.[2] ?? rel?.[3])?.split(/\s+/).includes('next')) return target
  }
  return undefined
}

/** An API that names its next page in a `Link` header, as those of GitHub and GitLab do. */
export function linkHeader (options: LinkHeaderOptions = {}): Dialect {
  const names = { page: 'page', limit: 'per_page', search: 'q', sort: 'sort', order: 'direction', ...options.names }
  return {
    key: optionsKey('linkHeader', { ...options, names }),
    query (request) {
      const { page, limit, search } = request
      return named(names, { page, limit, search, ...cautiousSortParts(request, names, options.columns) })
    },
    filters: namedFilters(options.columns, { names }),
    read ({ body, header }) {
      const page = { items: rowsAt(body, options.items), total: header('x-total-count') ?? header('x-total') }
      const links = header('link')
      // No header means a single page, or that the browser hides it. Paging by number serves both.
      return links === undefined && names.page ? page : { ...page, ...linkOrEnd(nextTarget(links ?? '')) }
    },
    filterByIds: idList(names.ids),
    readRow: ({ body }) => body,
  }
}
