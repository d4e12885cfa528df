import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { createVuetify } from 'vuetify'
import { InfiniteDataTable } from 'vuetify-infinite'
import { frames, takeWarnings, unmountAll } from '../support/app.ts'
import { fakeServer } from '../support/server.ts'
import { clickHeader, fruitHeaders, header, makeFruit, titles, widthOf } from './columnSupport.ts'
import sample from './storedView.v1.json'
import { drawnRows, mountTable } from './support.ts'

const KEY = 'fruit'
const fruit = makeFruit(10)
const store = (view, key = KEY) => localStorage.setItem(key, JSON.stringify(view))
const stored = (key = KEY) => JSON.parse(localStorage.getItem(key))
const asked = server => server.requests.map(({ sortBy, filters }) => ({ sortBy, filters }))

async function mountStored (props, options) {
  const mounted = mountTable({ headers: fruitHeaders, ...!props?.source && { items: fruit }, storageKey: KEY, ...props }, options)
  await frames()
  return mounted
}

afterEach(() => localStorage.clear())

test('a view stored as version 1 opens', async () => {
  store(sample)
  await mountStored()
  expect([titles(), widthOf('Name'), drawnRows()[0].textContent]).toEqual([['Origin', 'Name', 'Color'], 240, 'SpainFruit 8red'])
  expect(stored()).toEqual(sample)
})

test('a change is stored as version 1, and is there the next time', async () => {
  await mountStored()
  expect(stored()).toBeNull()
  await clickHeader('Color')
  expect(stored()).toEqual({ version: 1, columnLayout: {}, sortBy: [{ key: 'color', order: 'asc' }], filters: [] })
  unmountAll()
  await mountStored()
  expect(header('Color').ariaSort).toBe('ascending')
})

test.each([['at once', update => update()], ['a frame later', requestAnimationFrame]])(
  'there is one request, and the app\'s empty models are filled, when it answers %s',
  async (_, schedule) => {
    store(sample)
    const server = fakeServer(10, id => fruit[id])
    const bind = name => ({ [`onUpdate:${name}`]: value => schedule(() => Promise.resolve().then(() => props[name] = value)) })
    const { props } = mountTable({
      headers: fruitHeaders, storageKey: KEY, source: server.load, sortBy: [], filters: [], ...bind('sortBy'), ...bind('filters'),
    })
    await expect.poll(() => [props.sortBy, props.filters]).toEqual([sample.sortBy, sample.filters])
    await frames()
    expect(asked(server)).toEqual([{ sortBy: sample.sortBy, filters: sample.filters }])
    props.filters = []
    await expect.poll(() => [asked(server).at(-1).filters, stored().filters]).toEqual([[], []])
  },
)

test('what the app passes wins, and leaves the stored view as it is', async () => {
  store(sample)
  const server = fakeServer(10, id => fruit[id])
  const filters = [{ key: 'origin', operator: 'eq', value: 'Spain' }]
  await mountStored({ source: server.load, filters, sortBy: [] }, { models: ['filters'] })
  expect([asked(server), titles(), stored()]).toEqual([[{ sortBy: [], filters }], ['Origin', 'Name', 'Color'], sample])
})

test('it opens after the app has added, dropped and renamed columns', async () => {
  store(sample)
  await mountStored({ headers: [{ title: 'Id', key: 'id' }, { title: 'Label', key: 'name' }, { title: 'Shade', key: 'shade' }] })
  expect([titles(), widthOf('Label'), drawnRows().length]).toEqual([['Label', 'Id', 'Shade'], 240, 10])
})

test.each([
  '{"version":1,"columnLay', 'null', '[]', '{"version":"1"}', '{"version":1,"sortBy":[3]}',
  '{"version":1,"columnLayout":{"widths":{"name":-4}}}', '{"version":1,"filters":[{"key":"name"}]}',
])('%s is set aside with a warning', async text => {
  localStorage.setItem(KEY, text)
  await mountStored()
  expect(takeWarnings()).toEqual([expect.stringContaining('set aside as "fruit:damaged"')])
  await clickHeader('Name')
  expect([localStorage.getItem('fruit:damaged'), stored().sortBy.length, drawnRows().length]).toEqual([text, 1, 10])
})

test('a newer version is neither read nor overwritten, even if it comes later', async () => {
  const newer = { ...sample, version: 2 }
  await mountStored()
  store(newer)
  await clickHeader('Name')
  unmountAll()
  await mountStored()
  await clickHeader('Name')
  expect([titles().length, stored()]).toEqual([4, newer])
})

test('a sort leaves the layout that another tab has stored', async () => {
  await mountStored()
  store(sample)
  await clickHeader('Color')
  expect(stored()).toEqual({ ...sample, sortBy: [{ key: 'color', order: 'asc' }] })
})

test('another key brings its own view, and takes nothing from the last', async () => {
  store(sample)
  const { props } = await mountStored({ sortBy: [] }, { models: ['sortBy'] })
  props.storageKey = 'other'
  await frames()
  expect([titles().length, props.sortBy, stored(), stored('other')]).toEqual([4, [], sample, null])
  props.storageKey = KEY
  await frames()
  expect([titles().length, props.sortBy]).toEqual([3, sample.sortBy])
})

test.each([['full', 'setItem'], ['blocked', 'getItem']])('the table works when storage is %s', async (_, method) => {
  const spy = vi.spyOn(Storage.prototype, method).mockImplementation(() => {
    throw new DOMException('Refused')
  })
  onTestFinished(() => spy.mockRestore())
  await mountStored()
  await clickHeader('Color')
  expect(drawnRows()[0].textContent).toMatch(/^Fruit 1green/)
})

test('a page from a server hydrates cleanly, and then shows the stored view with one request', async () => {
  const server = fakeServer(10, id => fruit[id])
  const props = { headers: fruitHeaders, source: server.load, storageKey: KEY, height: 600 }
  const createPage = () => createSSRApp(() => h(InfiniteDataTable, props)).use(createVuetify({ ssr: true }))
  const root = document.body.appendChild(document.createElement('div'))
  root.innerHTML = await renderToString(createPage())
  store(sample)
  const app = createPage()
  app.mount(root)
  onTestFinished(() => {
    app.unmount()
    root.remove()
  })
  await expect.poll(() => drawnRows()[0].textContent).toBe('SpainFruit 9green')
  expect(asked(server)).toEqual([{ sortBy: sample.sortBy, filters: sample.filters }])
})
