import { nextTask } from '../../rows/local/slices.ts'

/** A browser makes six requests to a host at a time, and pages must still load. */
export const MAX_REQUESTS = 4
/** With more waiting than this, the page gets to breathe between two, however fast they are answered. */
const LONG_BACKLOG = 20

interface Job {
  rows: readonly object[]
  run: () => Promise<void>
  /** How many jobs it waits for, and those that wait for it. */
  blockers: number
  followers: Job[]
}

/** Runs jobs a few at a time. One that concerns a row starts only when the earlier ones for that row have ended. */
export class RequestQueue {
  private readonly lastOf = new Map<object, Job>()
  private readonly ready: Job[] = []
  private running = 0
  private size = 0

  /** `run` must not reject. It starts before this returns, if it may. */
  add (rows: readonly object[], run: Job['run']): void {
    const earlier = new Set(rows.flatMap(row => this.lastOf.get(row) ?? []))
    const job: Job = { rows, run, blockers: earlier.size, followers: [] }
    for (const other of earlier) other.followers.push(job)
    for (const row of rows) this.lastOf.set(row, job)
    if (job.blockers === 0) this.ready.push(job)
    this.size++
    this.startReady()
  }

  private startReady (): void {
    while (this.running < MAX_REQUESTS && this.ready.length > 0) void this.start(this.ready.shift()!)
  }

  private async start (job: Job): Promise<void> {
    this.running++
    await job.run()
    if (this.size > LONG_BACKLOG) await nextTask()
    this.running--
    this.size--
    for (const row of job.rows) if (this.lastOf.get(row) === job) this.lastOf.delete(row)
    for (const follower of job.followers) if (--follower.blockers === 0) this.ready.push(follower)
    this.startReady()
  }
}

/** Does some work for each item, a few at a time. */
export async function forEachFew<Item> (items: readonly Item[], work: (item: Item) => Promise<void>): Promise<void> {
  const rest = items.values()
  await Promise.all(Array.from({ length: MAX_REQUESTS }, async () => {
    for (const item of rest) await work(item)
  }))
}
