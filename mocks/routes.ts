import { HttpResponse } from 'msw'
import type { Collection, Filter, ListQuery, Row } from './collection.ts'

/** Keeps a request without paging from building ten million rows. */
const MAX_ROWS_PER_ANSWER = 200_000
const NOT_FILTERS = ['q', '_start', '_end', '_page', '_limit', '_sort', '_order']

function toListQuery (params: URLSearchParams): ListQuery {
  const orders = params.get('_order')?.toLowerCase().split(',') ?? []
  const keys = params.get('_sort')?.split(',').filter(Boolean) ?? []
  return {
    search: params.get('q')?.toLowerCase() ?? '',
    sortBy: keys.map((key, index) => ({ key, order: orders[index] === 'desc' ? 'desc' : 'asc' })),
    filters: [...new Set(params.keys())].filter(name => !NOT_FILTERS.includes(name)).map(name => {
      const [, field, operator = 'eq'] = /^(.*?)(?:_(ne|gte|lte|like))?(?:\[\])?$/s.exec(name)!
      return { field, operator: operator as Filter['operator'], values: params.getAll(name) }
    }),
  }
}

/** The first row wanted and the one after the last; undefined when the request does not page. */
function toRange (params: URLSearchParams): [number, number] | undefined {
  const number = (name: string): number => parseInt(params.get(name) ?? '') || 0
  if (params.get('_page')) {
    const size = number('_limit') || 10
    const page = Math.max(1, number('_page'))
    return [(page - 1) * size, page * size]
  }
  if (params.get('_end')) return [number('_start'), number('_end')]
  if (params.get('_limit')) return [number('_start'), number('_start') + number('_limit')]
}

export function listRows (collection: Collection, request: Request): Response {
  const params = new URL(request.url).searchParams
  try {
    const matches = collection.list(toListQuery(params))
    const range = toRange(params)
    const [start, end] = range ?? [0, matches.length]
    if (Math.min(end, matches.length) - start > MAX_ROWS_PER_ANSWER) {
      throw new RangeError(`Ask for at most ${MAX_ROWS_PER_ANSWER} rows at a time.`)
    }
    const headers = range && { 'X-Total-Count': String(matches.length), 'Access-Control-Expose-Headers': 'X-Total-Count' }
    return HttpResponse.json(matches.slice(start, end), { headers })
  } catch (error) {
    return HttpResponse.json({ message: (error as Error).message }, { status: 400 })
  }
}

export function showRow (collection: Collection, id: string): Response {
  const row = collection.find(id)
  return HttpResponse.json(row ?? {}, { status: row ? 200 : 404 })
}

export async function createRow (collection: Collection, request: Request): Promise<Response> {
  if (!collection.create) return HttpResponse.json({ message: 'This collection is read-only.' }, { status: 405 })
  return HttpResponse.json(collection.create(await request.json() as Row), { status: 201 })
}

export async function updateRow (collection: Collection, id: string, request: Request): Promise<Response> {
  if (!collection.update) return HttpResponse.json({ message: 'This collection is read-only.' }, { status: 405 })
  const fields = await request.json() as Row
  if (!collection.find(id)) return HttpResponse.json({}, { status: 404 })
  try {
    return HttpResponse.json(collection.update(id, fields))
  } catch (error) {
    return HttpResponse.json({ message: (error as Error).message }, { status: 422 })
  }
}
