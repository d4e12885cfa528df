import { ws, type WebSocketHandler } from 'msw'
import { type Order, ORDER_STATUSES, orders } from '../../mocks/index.ts'
import { pick, seededRandom } from '../../mocks/random.ts'

const FIRST_ORDERS = 2000
/** Milliseconds between two changes. */
const PACE = 700
/** Changes fall on this many of the newest orders, where a reader is likely to see them. */
const RECENT = 40

const source = orders()
const orderOf = (id: number): Order => source.find(String(id)) as Order

/** The newest order comes first. */
export const liveOrders = Array.from({ length: FIRST_ORDERS }, (_, at) => orderOf(FIRST_ORDERS - at))

const random = seededRandom(7)
let lastId = FIRST_ORDERS

/** Changes the orders, and returns the message that tells of it. */
function changeOne (): object {
  const chance = random()
  const at = Math.floor(random() * RECENT)
  if (chance < 0.1) return { remove: liveOrders.splice(at, 1).map(order => order.id) }
  if (chance < 0.55) {
    liveOrders[at] = { ...liveOrders[at], status: pick(ORDER_STATUSES, random) }
    return { update: [liveOrders[at]] }
  }
  liveOrders.unshift({ ...orderOf(++lastId), status: 'pending' })
  return { add: [liveOrders[0]] }
}

/** A socket that keeps the orders changing while somebody listens. */
export function orderFeed (url: string): WebSocketHandler {
  const feed = ws.link(url)
  return feed.addEventListener('connection', ({ client }) => {
    const timer = setInterval(() => client.send(JSON.stringify(changeOne())), PACE)
    client.addEventListener('close', () => clearInterval(timer))
  })
}
