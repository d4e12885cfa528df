import { createRow } from './data.js'
import { render, selectors } from './entrants/ours.js'
import { createStage, frames, painted } from './stage.js'
import { createView, placeOf } from './view.js'

const DRAG_FRAMES = 30

/** Our table over a source that makes its rows up as they are asked for. */
export async function createScene ({ count }) {
  let requests = 0
  let latency = 0
  let place = 0
  let steps = 0

  async function source ({ offset, limit }) {
    requests++
    await new Promise(resolve => setTimeout(resolve, latency))
    return { items: Array.from({ length: Math.min(limit, count - offset) }, (_, at) => createRow(offset + at)), total: count }
  }

  const view = createView(selectors, createRow)
  createStage(() => render({ source })).value = true
  await view.showsTop()

  return {
    /** Moves the scrollbar a little in each frame, to a new place. Gives the requests that this cost. */
    async drag () {
      const from = place
      place = placeOf(steps++)
      latency = 50
      requests = 0
      for (let frame = 1; frame <= DRAG_FRAMES; frame++) {
        view.scrollTo(from + (place - from) * frame / DRAG_FRAMES)
        await painted()
      }
      await view.showsPlace(place, count)
      // A prefetch may follow.
      await frames(30)
      return requests
    },

    async jump (times) {
      latency = 0
      for (let time = 0; time < times; time++) {
        place = placeOf(steps++)
        view.scrollTo(place)
        await view.showsPlace(place, count)
      }
    },
  }
}
