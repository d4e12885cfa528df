import { expect, onTestFinished, test } from 'vitest'
import { cdp } from 'vitest/browser'
import { frames } from '../support/app.ts'
import { fruitHeaders, header, makeFruit, middleOf, mountFruit, mountWide, mouse, titles } from './columnSupport.ts'
import { mountTable } from './support.ts'

/** Holds back the code of the controls. The result lists the requests for it, and can let them through. */
async function holdControls () {
  const held = []
  cdp().on('Fetch.requestPaused', request => held.push(request))
  const patterns = ['resize', 'move', 'menu'].map(folder => ({ urlPattern: `*/table/layout/${folder}/*` }))
  await cdp().send('Fetch.enable', { patterns })
  const release = () => cdp().send('Fetch.disable')
  onTestFinished(release)
  return { folders: () => held.map(({ request }) => request.url.split('/').at(-2)), release }
}

test('only the control that is switched on is loaded, and a drag that begins before it has come counts', async () => {
  const controls = await holdControls()
  const { app } = await mountWide({ columnLayout: { hidden: ['c1'] } })
  app.unmount()
  mountTable({ headers: fruitHeaders, items: makeFruit(5), reorderable: true })
  await expect.poll(controls.folders).toEqual(['move'])

  await mouse.down(middleOf(header('Name')))
  await controls.release()
  await expect.poll(() => document.querySelector('.v-infinite-moving')).not.toBeNull()
  await mouse.move(middleOf(header('Color'), 20))
  await mouse.up(middleOf(header('Color'), 20))
  expect(titles()).toEqual(['Color', 'Name', 'Origin', 'Notes'])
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
