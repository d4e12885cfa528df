import { field, linkOrEnd, rowsAt } from '../answerParts.ts'
import type { Dialect, DialectRequest, Names } from '../dialect.ts'
import { optionsKey } from '../optionsKey.ts'
import { splitUrl } from '../request/url.ts'
import type { Column, Columns } from '../spelling/columnOptions.ts'
import { type FilterParameters, type NamedColumnOptions, objectToBlank } from '../spelling/filterNames.ts'
import { idList } from '../spelling/idList.ts'
import { namedFilters } from '../spelling/namedFilters.ts'
import { named } from '../spelling/names.ts'
import { commaSort, SIGNED, type SortSyntax } from '../spelling/sortTerms.ts'

export interface DjangoOptions {
  /**
   * Default: `{ page: 'page', size: 'page_size', offset: 'offset', limit: 'limit', search: 'search', sort: 'ordering' }`.
   * With a filter such as `{ ids: 'id__in' }`, preset values are looked up together instead of one by one.
   */
  names?: Names<'page' | 'size' | 'offset' | 'limit' | 'search' | 'sort' | 'ids'>
  /** What the view's filter set declares for each column. Default: django-filter's lookups, such as `price__gte`. */
  columns?: Columns<NamedColumnOptions>
}

const toPath = (key: string): string => key.replaceAll('.', '__')
const SORT: SortSyntax<string> = { ...SIGNED, write: (key, order) => SIGNED.write(toPath(key), order) }

function lookups (column: Column<NamedColumnOptions>): FilterParameters {
  const path = toPath(column.field)
  return {
    eq: path,
    lt: `${path}__lt`,
    lte: `${path}__lte`,
    gt: `${path}__gt`,
    gte: `${path}__gte`,
    in: `${path}__in`,
    contains: `${path}__icontains`,
    startsWith: `${path}__istartswith`,
    empty: `${path}__isnull`,
    notEmpty: { name: `${path}__isnull`, toValues: () => [false] },
  }
}

/** Whether a link leads on by page or offset. One that pages by cursor has them too, but as they were sent. */
function countsOn (link: string, names: Names<'page' | 'offset'>, request: DialectRequest): boolean {
  const { params } = splitUrl(link)
  return (['page', 'offset'] as const).some(part => {
    const name = names[part]
    return name && name in params ? Number(params[name]) > request[part] : false
  })
}

/** Django REST framework, with page number, limit and offset, or cursor pagination. */
export function django ({ columns, ...options }: DjangoOptions = {}): Dialect {
  const names = {
    page: 'page', size: 'page_size', offset: 'offset', limit: 'limit', search: 'search', sort: 'ordering', ...options.names,
  }
  return {
    key: optionsKey('django', { names, columns }),
    // Each paginator reads its own parameters and ignores the others, so the style need not be known.
    query (request) {
      const { page, offset, limit, search } = request
      return named(names, { page, size: limit, offset, limit, search, sort: commaSort(request, names.sort, SORT, columns) })
    },
    filters: namedFilters(columns, { names, parametersOf: lookups, objectTo: objectToBlank }),
    read ({ body }, request) {
      const page = { items: rowsAt(body, 'results'), total: field(body, 'count') ?? undefined }
      const next = field(body, 'next')
      const isByPosition = !next || countsOn(String(next), names, request)
      return page.total !== undefined && isByPosition ? page : { ...page, ...linkOrEnd(next) }
    },
    isPastEnd: ({ status, body }) => status === 404 && field(body, 'detail') !== undefined,
    filterByIds: idList(names.ids),
    // django-filter lists its complaints under the names of the parameters.
    refusesId: ({ status, body }) => status === 400 && field(body, names.ids) !== undefined,
    readRow: ({ body }) => body,
  }
}
