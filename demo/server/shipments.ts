import { type Order, orders } from '../../mocks/index.ts'

const COUNT = 5000
const DAY = 86_400_000

export function makeShipments (): object[] {
  const source = orders()
  return Array.from({ length: COUNT }, (_, at) => {
    const { id, product, customerId, quantity, status } = source.find(String(at + 1)) as Order
    const due = new Date(Date.UTC(2027, 0, 1) + (at * 37 % 180) * DAY).toISOString().slice(0, 10)
    return { id, product, customerId, quantity, due, status, express: at % 3 === 0 }
  })
}
