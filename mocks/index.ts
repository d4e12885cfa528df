import { http, type HttpHandler } from 'msw'
import { arrayCollection, type Collection } from './collection.ts'
import { type Conditions, Network } from './network.ts'
import { placeholderData } from './placeholder.ts'
import { createRow, listRows, showRow, updateRow } from './routes.ts'

export type { Collection } from './collection.ts'
export type { Conditions, Exchange, Failure, Network } from './network.ts'
export { type Customer, customers, type Order, ORDER_COUNTRIES, ORDER_STATUSES, orders } from './orders.ts'
export { type Comment, placeholderData, type Post, type User } from './placeholder.ts'

/** Rows, a computed collection, or a function that gives either when the first request comes. */
export type Served = object[] | Collection | (() => object[] | Collection | Promise<object[] | Collection>)

export interface MockApiOptions extends Partial<Conditions> {
  /** What comes before `/posts`. In Node it must be absolute. Default: none. */
  baseUrl?: string
  /** Default: `placeholderData()`. */
  collections?: Record<string, Served>
}

/**
 * MSW handlers that answer as json-server 0.17 does: `GET /name`, `GET /name/:id`, `POST /name` and `PATCH /name/:id`.
 *
 * @example
 * const { handlers, network } = createMockApi({ collections: { ...placeholderData(), orders }, latency: 200 })
 * await setupWorker(...handlers).start()
 * network.conditions.failureRate = 0.5
 */
export function createMockApi (options: MockApiOptions = {}): { handlers: HttpHandler[], network: Network } {
  const { baseUrl = '', collections = placeholderData(), ...conditions } = options
  const network = new Network(conditions)

  const handlers = Object.entries<Served>(collections).flatMap(([name, served]) => {
    let opened: Promise<Collection> | undefined
    const open = (): Promise<Collection> => opened ??= Promise.resolve(typeof served === 'function' ? served() : served)
      .then(rows => Array.isArray(rows) ? arrayCollection(rows) : rows)
    const url = `${baseUrl}/${name}`
    return [
      http.get(url, ({ request }) => network.carry(request, async () => listRows(await open(), request))),
      http.get(`${url}/:id`, ({ request, params }) => network.carry(request, async () => showRow(await open(), String(params.id)))),
      http.post(url, ({ request }) => network.carry(request, async () => createRow(await open(), request))),
      http.patch(`${url}/:id`, ({ request, params }) =>
        network.carry(request, async () => updateRow(await open(), String(params.id), request))),
    ]
  })
  return { handlers, network }
}
