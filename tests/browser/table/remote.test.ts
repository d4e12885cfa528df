import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { frames, withTimeStopped } from '../support/app.ts'
import { fakeServer } from '../support/server.ts'
import {
  dragThumb, drawnRows, expectRowsInPlace, mountTable, namesInView, rowAt, rowElement, rowsInView, scroller, scrollTo, statusText,
  topName, topOf, view,
} from './support.ts'

const retryButton = page.getByRole('button', { name: 'Retry' })
const rowCount = () => scroller().querySelector('table').ariaRowCount

async function mountRemote (count, { props, server: options, ...rest } = {}) {
  const server = fakeServer(count, rowAt, options)
  const mounted = mountTable({ source: server.load, debounce: 0, ...props }, rest)
  if (!options?.held) await expectRowsInPlace()
  return { server, ...mounted }
}

describe('with a total', () => {
  test('skeletons show until the first page comes, and only that page loads', async () => {
    const { server } = await mountRemote(1000, { server: { held: true } })
    await frames()
    expect(rowsInView().map(row => row.ariaBusy)).toEqual(Array(10).fill('true'))
    expect(rowCount()).toBe('-1')
    server.release()
    await expectRowsInPlace()
    expect(rowCount()).toBe('1001')
    expect(server.offsets()).toEqual([0])
  })

  test('a drag to the end of ten million rows shows the last in full, for at most three requests', async () => {
    const { server } = await mountRemote(10_000_000)
    // The driver's mouse may hesitate on a busy machine, and a pause in a drag rightly loads the rows there.
    await withTimeStopped(() => dragThumb(0, 1.1))
    await expect.poll(() => namesInView().at(-1)).toBe('Row 9999999')
    expect(rowElement(9_999_999).getBoundingClientRect().bottom).toBeCloseTo(view().bottom, 0)
    expect(server.offsets()).toEqual([0, 9_999_950])
  })

  test('a page that is too busy to paint does not take a drag for a pause', async () => {
    const { server } = await mountRemote(10_000_000)
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    onTestFinished(() => vi.useRealTimers())
    scroller().scrollTop = 1e6
    for (const top of [2e6, 3e6, 9e6]) {
      await frames(1)
      await new Promise(resolve => scheduler.postTask(resolve))
      // A second passes between two frames, and the thumb's move is only told with the next.
      vi.advanceTimersByTime(1000)
      scroller().scrollTop = top
    }
    await expect.poll(() => namesInView().at(-1)).toBe('Row 9999999')
    expect(server.offsets()).toEqual([0, 9_999_950])
  })

  test('the next page is fetched ahead in the direction of travel', async () => {
    const { server, table } = await mountRemote(10_000)
    table.value.scrollToIndex(5020)
    await expect.poll(topName).toBe('Row 5020')
    await scrollTo(scroller().scrollTop + 52)
    expect(server.offsets()).toEqual([0, 5000, 5050])
    await scrollTo(scroller().scrollTop - 52)
    expect(server.offsets()).toEqual([0, 5000, 5050, 4950])
  })

  test('jumping between the ends while pages are slow aborts the places left behind', async () => {
    const { server } = await mountRemote(100_000)
    server.held = true
    await scrollTo(9e6)
    await expect.poll(() => server.offsets().at(-1)).toBe(99_950)
    expect(rowsInView().every(row => row.ariaBusy)).toBe(true)
    await scrollTo(52 * 50_010)
    await expect.poll(server.offsets).toContain(50_000)
    expect(server.requests[1].signal.aborted).toBe(true)
    server.release()
    await expectRowsInPlace()
    expect(topName()).toBe('Row 50010')
  })

  test('a page beyond max-pages is dropped, and loads again when it returns', async () => {
    const { server, table } = await mountRemote(10_000, { props: { maxPages: 2 } })
    for (const index of [1010, 2010, 1010, 10]) {
      table.value.scrollToIndex(index)
      await expect.poll(topName).toBe(`Row ${index}`)
    }
    expect(server.offsets()).toEqual([0, 1000, 2000, 0])
  })

  test('scrollToIndex lands exactly on a row that has not loaded, among rows of mixed height', async () => {
    const slots = { 'item.size': ({ index }) => h('div', { style: { height: `${40 + index % 4 * 30}px` } }) }
    const { table } = await mountRemote(10_000_000, { slots })
    table.value.scrollToIndex(7_654_301, { align: 'end' })
    await expect.poll(() => namesInView().at(-1)).toBe('Row 7654301')
    await expectRowsInPlace()
    expect(Math.abs(rowElement(7_654_301).getBoundingClientRect().bottom - view().bottom)).toBeLessThanOrEqual(1)
  })

  test('top-index opens on its row and is not overwritten on the way', async () => {
    const reported = vi.fn()
    await mountRemote(1_000_000, { props: { topIndex: 654_321, 'onUpdate:topIndex': reported } })
    expect(topName()).toBe('Row 654321')
    expect(reported).not.toHaveBeenCalled()
  })

  test('a page that fails has its own Retry, and the others still work', async () => {
    const onError = vi.fn()
    const { server, table } = await mountRemote(10_000, { props: { onError } })
    server.fails = ({ offset }) => offset === 5000
    table.value.scrollToIndex(5020)
    await expect.element(retryButton).toBeInViewport()
    expect(document.querySelector('[role=status]').textContent).toBe('Could not load')
    table.value.scrollToIndex(8020)
    await expect.poll(topName).toBe('Row 8020')

    table.value.scrollToIndex(5020)
    server.fails = () => false
    await retryButton.click()
    await expect.poll(topName).toBe('Row 5020')
    expect(server.offsets()).toEqual([0, 5000, 8000, 5000])
    expect(onError.mock.calls).toEqual([[new Error('Server down')]])
  })

  test('a first page that fails can be retried by keyboard, or by coming back online', async () => {
    const { server } = await mountRemote(100, { server: { held: true } })
    server.fails = () => true
    server.release()
    await expect.element(retryButton).toBeVisible()
    retryButton.element().focus()
    await userEvent.keyboard('{Enter}')
    await expect.poll(() => server.requests.length).toBe(2)
    await expect.element(retryButton).toBeVisible()
    server.fails = () => false
    dispatchEvent(new Event('online'))
    await expectRowsInPlace()
  })

  test('refresh keeps the place and the old rows until the new ones come', async () => {
    const { server, table } = await mountRemote(10_000)
    await scrollTo(52 * 5000 + 20)
    await expectRowsInPlace()
    const top = topOf(5000)
    Object.assign(server, { held: true, count: 20_000, rowAt: index => ({ ...rowAt(index), name: `New ${index}` }) })
    table.value.refresh()
    await expect.element(page.getByRole('progressbar')).toBeInTheDocument()
    expect(topName()).toBe('Row 5000')
    server.release()
    await expect.poll(topName).toBe('New 5000')
    expect(topOf(5000)).toBe(top)
    expect(rowCount()).toBe('20001')
    await scrollTo(0)
    await expect.poll(topName).toBe('New 0')
  })

  test('a refresh that fails keeps the rows and offers Retry', async () => {
    const { server, table } = await mountRemote(1000)
    server.fails = () => true
    table.value.refresh()
    await expect.element(retryButton).toBeVisible()
    expect(topName()).toBe('Row 0')
    server.fails = () => false
    await retryButton.click()
    await expect.element(retryButton).not.toBeInTheDocument()
  })

  test('a refresh that finds far fewer rows shows the new end', async () => {
    const { server, table } = await mountRemote(10_000)
    await scrollTo(52 * 9000)
    await expectRowsInPlace()
    server.count = 120
    table.value.refresh()
    await expect.poll(() => namesInView().at(-1)).toBe('Row 119')
    await expectRowsInPlace()
  })

  test('a row inserted on the server between two pages is neither doubled nor missed', async () => {
    const { server } = await mountRemote(1000)
    Object.assign(server, { count: 1001, rowAt: index => rowAt(index - 1) })
    await scrollTo(52 * 45)
    await expect.poll(namesInView).toEqual(Array.from({ length: 11 }, (_, at) => `Row ${44 + at}`))
  })

  test('updateRow changes a loaded row with no request', async () => {
    const { server, table } = await mountRemote(1000)
    expect(table.value.updateRow({ id: 0, name: 'Edited' })).toBe(true)
    expect(table.value.updateRow({ id: 900, name: 'Not loaded' })).toBe(false)
    await expect.poll(topName).toBe('Edited')
    expect(server.requests).toHaveLength(1)
  })
})

describe.each(['cursor', 'bare'])('with %s pages', style => {
  test('the list grows as it is read, and ends', async () => {
    const { server } = await mountRemote(130, { server: { style } })
    expect([rowCount(), statusText()]).toEqual(['-1', 'Rows 1–11 of 50+'])
    await expect.poll(() => scrollTo(9e6).then(() => namesInView().at(-1))).toBe('Row 129')
    expect(server.offsets()).toEqual([0, 50, 100])
    expect(rowCount()).toBe('131')
    expect(document.querySelector('[role=status]').textContent).toBe('Results: 130. No more results')
  })

  test('scrollToIndex reads on to its row, and a dropped page loads again', async () => {
    const { server, table } = await mountRemote(1000, { props: { maxPages: 2 }, server: { style } })
    table.value.scrollToIndex(320)
    await expect.poll(topName).toBe('Row 320')
    table.value.scrollToIndex(70)
    await expect.poll(topName).toBe('Row 70')
    expect(server.offsets()).toEqual([0, 50, 100, 150, 200, 250, 300, 50])
  })

  test('a next page that fails has a Retry at the end', async () => {
    const { server } = await mountRemote(130, { server: { style } })
    server.fails = () => true
    await scrollTo(9e6)
    await expect.element(retryButton).toBeInViewport()
    server.fails = () => false
    await retryButton.click()
    await expect.poll(() => namesInView().at(-1)).toBe('Row 50')
  })
})

describe('a new query', () => {
  test('sorting while a page is in flight shows only the new order, from the top', async () => {
    const { server } = await mountRemote(1000, { props: { sortBy: [{ key: 'name', order: 'asc' }] }, models: ['sortBy'] })
    server.held = true
    await scrollTo(52 * 45)
    await page.getByText('Name').click()
    await expect.poll(() => server.requests.at(-1).sortBy).toEqual([{ key: 'name', order: 'desc' }])
    expect(drawnRows().every(row => row.ariaBusy)).toBe(true)
    server.release()
    await expect.poll(topName).toBe('Row 999')
    expect(scroller().scrollTop).toBe(0)
    await scrollTo(52 * 50)
    await expect.poll(topName).toBe('Row 949')
  })

  test('a search that finds nothing says so, and paging works once it is cleared', async () => {
    const { props } = await mountRemote(1000)
    props.search = 'nothing'
    await expect.element(page.getByText('No data available')).toBeVisible()
    props.search = null
    await expectRowsInPlace()
    await scrollTo(52 * 500)
    await expect.poll(topName).toBe('Row 500')
  })

  test('a burst of typing is one request', async () => {
    const { props, server } = await mountRemote(1000, { props: { debounce: 1000 } })
    await withTimeStopped(async () => {
      for (const search of ['R', 'Row', 'Row 77']) {
        props.search = search
        await frames(1)
      }
    })
    await expect.poll(topName).toBe('Row 77')
    expect(server.requests.map(request => request.search)).toEqual(['', 'Row 77'])
  })

  test('a new source function or equal params do not reload; other params or another key do', async () => {
    const { props, server } = await mountRemote(1000, { props: { params: { a: [1] } } })
    Object.assign(props, { source: request => server.load(request), params: { a: [1] } })
    await frames()
    expect(server.requests).toHaveLength(1)
    props.params = { a: [2] }
    await expect.poll(() => server.requests[1]?.params).toEqual({ a: [2] })
    props.source = { load: server.load, key: 'other' }
    await expect.poll(() => server.requests.length).toBe(3)
  })
})

describe('sources that misbehave', () => {
  test('empty pages are read up to a bound, and then on request', async () => {
    const source = vi.fn(async ({ page }) => ({ items: page === 15 ? [rowAt(0)] : [], next: page === 15 ? null : page }))
    mountTable({ source })
    await expect.element(page.getByRole('button', { name: 'Load more' })).toBeVisible()
    expect(source).toHaveBeenCalledTimes(10)
    await page.getByRole('button', { name: 'Load more' }).click()
    await expect.poll(namesInView).toEqual(['Row 0'])
  })

  test.each([
    [{ source: async () => '<html><b>Log in</b>' }, 'must return an array or { items: [] }, but got HTML'],
    [{ source: async () => [], pageSize: 0 }, 'page size must be a whole number from 1, but got 0'],
  ])('a bad answer or setting is named', async (props, message) => {
    mountTable(props)
    await expect.poll(() => scroller().textContent).toContain(message)
  })
})

test('without a height it loads no more than the screen holds', async () => {
  const { server } = await mountRemote(100_000, { props: { height: undefined, pageSize: 5 }, server: { style: 'cursor' } })
  await expect.poll(() => document.documentElement.scrollHeight).toBeGreaterThan(innerHeight)
  await frames(10)
  expect(server.requests.length).toBeLessThan(6)
})

test('unmounting aborts what is in flight', async () => {
  const { server, app } = await mountRemote(100, { server: { held: true } })
  await expect.poll(() => server.requests.length).toBe(1)
  app.unmount()
  expect(server.requests[0].signal.aborted).toBe(true)
})

test('the view does not chase a row from far above it that turns up at the end', async () => {
  const { server } = await mountRemote(300)
  server.rowAt = index => rowAt((index + 1) % 300)
  await scrollTo(12_000)
  await expect.poll(() => server.offsets().filter(offset => offset === 200)).toHaveLength(2)
  await expect.poll(topName).toBe('Row 231')
})
