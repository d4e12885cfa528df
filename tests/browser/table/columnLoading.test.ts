import { expect, onTestFinished, test } from 'vitest'
import { cdp } from 'vitest/browser'
import { frames } from '../support/app.ts'
import { fruitHeaders, header, makeFruit, middleOf, mountFruit, mountWide, mouse, titles } from './columnSupport.ts'
import { mountTable } from './support.ts'

/** The folders of the controls that this page has loaded code from. */
const loadedControls = () =>
  [...new Set(performance.getEntriesByType('resource').flatMap(({ name }) => name.match(/table\/layout\/(\w+)\//)?.[1] ?? []))]

test('only the control that is switched on is loaded, and a drag that begins before it has come counts', async () => {
  performance.clearResourceTimings()
  const { app } = await mountWide({ columnLayout: { hidden: ['c1'] } })
  app.unmount()

  const letThrough = () => cdp().send('Fetch.disable')
  onTestFinished(letThrough)
  await cdp().send('Fetch.enable', { patterns: [{ urlPattern: '*/table/layout/move/*' }] })
  mountTable({ headers: fruitHeaders, items: makeFruit(5), reorderable: true })
  await mouse.down(middleOf(header('Name')))
  expect(document.querySelector('.v-infinite-moving')).toBeNull()

  await letThrough()
  await expect.poll(() => document.querySelector('.v-infinite-moving')).not.toBeNull()
  await mouse.move(middleOf(header('Color'), 20))
  await mouse.up(middleOf(header('Color'), 20))
  expect([titles(), loadedControls()]).toEqual([['Color', 'Name', 'Origin', 'Notes'], ['move']])
})

test('controls can be switched on and off later', async () => {
  const { props } = await mountFruit({})
  Object.assign(props, { resizable: true, showColumnMenu: true })
  await expect.poll(() => document.querySelectorAll('th [role=separator], th button').length).toBe(8)
  await expect.poll(() => Number(header('Name').querySelector('[role=separator]').ariaValueNow)).toBe(header('Name').offsetWidth)
  Object.assign(props, { resizable: false, showColumnMenu: false })
  await frames()
  expect([titles().length, document.querySelectorAll('[data-place], th button').length]).toEqual([4, 0])
})
