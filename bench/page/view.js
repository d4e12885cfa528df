import { indexOfName, KEYS, ROW_HEIGHT } from './data.js'
import { until, untilChanged } from './stage.js'

/** Reads and scrolls a table as a user would see it, given the selectors of its parts. */
export function createView (selectors, rowAt) {
  const scroller = () => document.querySelector(selectors.scroller)

  /** The row's index, if its first and last cells hold that row's text. */
  function identify (element) {
    const cells = element.querySelectorAll(selectors.cell)
    if (cells.length !== KEYS.length) return
    const name = cells[0].textContent.trim()
    const index = indexOfName(name)
    const row = rowAt(index)
    if (row?.name === name && row.longitude === cells[KEYS.length - 1].textContent.trim()) return index
  }

  /** The indexes of the rows in view, from the top, if they are whole and leave no gap. */
  function rowsInView () {
    const box = document.querySelector(selectors.table ?? selectors.scroller)?.getBoundingClientRect()
    if (!box) return
    const seen = [...document.querySelectorAll(selectors.row)]
      .map(element => ({ element, top: element.getBoundingClientRect().top }))
      .filter(({ top }) => top + ROW_HEIGHT > box.top + 60 && top < box.bottom - 20)
      .sort((a, b) => a.top - b.top)
    const indexes = seen.map(({ element }) => identify(element))
    // The margins leave out a fixed header and a horizontal scrollbar.
    if (seen.length * ROW_HEIGHT >= box.height - 80 && !indexes.includes(undefined)) return indexes
  }

  let lastMove
  function moveTo (to) {
    lastMove = { from: scroller().scrollTop, to }
    scroller().scrollTop = to
  }

  /** With a scaled scrollbar, RevoGrid writes its position back a frame later, which undoes a move made meanwhile. */
  function repeatUndoneMove () {
    const distanceTo = place => Math.abs(scroller().scrollTop - place)
    if (lastMove && distanceTo(lastMove.from) < distanceTo(lastMove.to)) scroller().scrollTop = lastMove.to
  }

  /** Waits for a view full of rows that pass a test. */
  async function shows (isRight, expectation) {
    const seen = await until(() => {
      const indexes = rowsInView()
      if (indexes && isRight(indexes)) return indexes
      repeatUndoneMove()
    }, expectation)
    lastMove = undefined
    return seen
  }

  const isRun = indexes => indexes.every((index, at) => index === indexes[0] + at)

  return {
    shows,
    scrollBy: distance => moveTo(scroller().scrollTop + distance),
    scrollTo: share => moveTo(share * (scroller().scrollHeight - scroller().clientHeight)),
    holdsText: text => untilChanged(scroller(), () => scroller().textContent.includes(text), `"${text}"`),
    showsTop: () => shows(indexes => indexes[0] === 0 && isRun(indexes), 'the first rows'),
    showsRunAfter: first => shows(indexes => indexes[0] > first && isRun(indexes), `the rows after row ${first}`),

    /** A table too tall for the browser either scales its scrollbar or loses its end. Both pass here. */
    showsPlace (share, count) {
      // The position is read at each look, as the browser's scroll anchoring may move it on.
      const isThere = ([first]) => [share * count, scroller().scrollTop / ROW_HEIGHT]
        .some(place => Math.abs(first - place) < count / 100)
      return shows(indexes => isThere(indexes) && isRun(indexes), `the rows at ${share.toFixed(2)} of the scrollbar`)
    },
  }
}

/** Places on the scrollbar, each far from the one before. */
export const placeOf = step => (0.3 + step * 0.618034) % 1 * 0.98 + 0.01
