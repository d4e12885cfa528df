import { pick, seededRandom } from '../../mocks/random.ts'

export interface Message { id: number, author: string, text: string }

const SERVICES = ['billing', 'catalogue', 'checkout', 'gateway', 'mailer', 'search']

/** A made-up talk between the reader and two bots, oldest first. */
export function makeMessages (): Message[] {
  const random = seededRandom(9)
  return Array.from({ length: 250 }, (_, index) => {
    const [service, build] = [pick(SERVICES, random), index + 1]
    const outcome = pick([
      `Build ${build} passed.`,
      `Build ${build} passed on the second try. The first one timed out while it waited for the ${service} database to start.`,
    ], random)
    return [
      { author: 'You', text: `Release ${service}, please.` },
      { author: 'Build bot', text: outcome },
      { author: 'Deploy bot', text: `Build ${build} of ${service} is on staging, and its health checks pass.` },
      { author: 'Deploy bot', text: 'Now live in every region.' },
    ]
  }).flat().map((message, index) => ({ id: index + 1, ...message }))
}
