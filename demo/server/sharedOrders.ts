import { type WebSocketHandler, ws } from 'msw'
import type { Collection } from '../../mocks/index.ts'
import { ORDER_STATUSES, orders } from '../../mocks/orders.ts'
import { pick, seededRandom } from '../../mocks/random.ts'

/** Milliseconds between two changes by a colleague. */
const PACE = 5000
/** The colleague works on this many of the first orders. */
const FIRST_ORDERS = 8

/** The ten million orders, and a socket that tells of each change to them. While somebody listens, a colleague makes some. */
export function shareOrders (url: string): { collection: Collection, feed: WebSocketHandler } {
  const link = ws.link(url)
  const stored = orders()
  const random = seededRandom(11)
  /** Not `link.broadcast`, which reaches other tabs, each with orders of its own. */
  const listeners = new Set<(message: string) => void>()

  function update (id: string, fields: Record<string, unknown>): object {
    const order = stored.update!(id, fields)
    for (const send of listeners) send(JSON.stringify({ update: [order] }))
    return order
  }

  const feed = link.addEventListener('connection', ({ client }) => {
    const work = (): object => update(String(1 + Math.floor(random() * FIRST_ORDERS)), { status: pick(ORDER_STATUSES, random) })
    const timer = setInterval(work, PACE)
    const send = (message: string): void => client.send(message)
    listeners.add(send)
    client.addEventListener('close', () => {
      clearInterval(timer)
      listeners.delete(send)
    })
  })
  return { collection: { ...stored, update }, feed }
}
