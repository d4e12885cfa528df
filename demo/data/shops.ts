import { pick, seededRandom } from '../../mocks/random.ts'

const STREETS = ['Abbey Road', 'Castle Hill', 'Church Lane', 'Harbour Walk', 'High Street', 'Market Square', 'Mill Lane', 'Station Road']

export const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec']
export const YEARS = Array.from({ length: 20 }, (_, index) => 2006 + index)

/** Made-up shops, each with its sales under keys such as "Jan 2006". */
export function makeShops (count: number) {
  const random = seededRandom(15)
  const keys = YEARS.flatMap(year => MONTHS.map(month => `${month} ${year}`))
  return Array.from({ length: count }, (_, index) => {
    const size = 200 + random() * 700
    const sales = keys.map(key => [key, Math.round(size * (0.5 + random()))] as const)
    const total = sales.reduce((sum, [, sold]) => sum + sold, 0)
    return { id: index + 1, name: `${index + 1} ${pick(STREETS, random)}`, total, ...Object.fromEntries(sales) }
  })
}
