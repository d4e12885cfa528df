import { timeAction } from '../measures.js'

const STEPS = 60
const SIZES = [['10', false], ['1,000,000', true]]
/** The prop that saves, and the width of the block. */
const PASTES = [['saveMany', 1], ['saveMany', 10], ['save', 10]]

export async function run (browser, { record, isProfiled }) {
  for (const entrant of ['ours', 'oursRange']) {
    await browser.withScene('local', { entrant, count: 100_000 }, async tab => {
      await tab.act('mount')
      // Adding the range up is work of its own, which would count towards the frames.
      if (entrant === 'oursRange') await tab.page.getByText('Sum').waitFor()
      record(`ranges-frame-${entrant}`, await timeAction(tab, { label: entrant, steps: STEPS, isProfiled }, () => tab.act('scroll', STEPS)))
    })
  }

  for (const [size, isAll] of SIZES) {
    await browser.withScene('ranges', { saver: 'save' }, async tab => {
      await tab.act('select', isAll)
      const extend = () => tab.act('extend', { steps: STEPS, isAll })
      record(`ranges-key-${size}`, await timeAction(tab, { label: `a key on ${size} cells`, steps: STEPS, isProfiled }, extend))
    })
  }

  for (const [saver, width] of PASTES) {
    await browser.withScene('ranges', { saver }, async tab => {
      const { task, most } = await tab.act('paste', width)
      record(`ranges-task-${saver}-${width}`, task)
      if (saver === 'save') record('ranges-requests', most)
      else if (width === 1) record('ranges-undo', await tab.act('undo'))
    })
  }
}

const pasteTasks = PASTES.map(([saver, width]) =>
  [`Paste of 10,000 cells, ${width} wide, with \`${saver}\`: longest task, ms, 50 or more`, `ranges-task-${saver}-${width}`])
const requests = ['Paste of 10,000 cells: most saves at a time', 'ranges-requests']

export const figures = [
  ['100,000 rows, with no range: frame, ms', 'ranges-frame-ours'],
  ['100,000 rows, formatted and all in a range: frame, ms', 'ranges-frame-oursRange'],
  ...SIZES.map(([size]) => [`Range of ${size} cells: a key that stretches it, ms`, `ranges-key-${size}`]),
  ...pasteTasks,
  requests,
  ['Undo of 10,000 cells: longest task, ms, 50 or more', 'ranges-undo'],
]

export const targets = medianOf => [
  ['Formats and a range in every cell: frame, to a plain one', medianOf('ranges-frame-oursRange') / medianOf('ranges-frame-ours'), 1.15],
  ['A key on a range of 1,000,000 cells, to one on 10', medianOf('ranges-key-1,000,000') / medianOf('ranges-key-10'), 1.15],
  ...pasteTasks.map(([name, measure]) => [name, medianOf(measure), 100]),
  [requests[0], medianOf(requests[1]), 6],
]
