import { afterEach, describe, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h, ref } from 'vue'
import { PaginatedAutocomplete, PaginatedCombobox } from 'vuetify-infinite'
import { mountApp } from '../support/app.ts'
import { fakeServer } from '../support/server.ts'
import { clickCell, copy, message, mountEditable, openField, paste, pasteReally, press, records, shown } from './editingSupport.ts'
import { menu, mountFiltered, openMenu } from './filterSupport.ts'
import { rowElement } from './support.ts'
import { EUROS, inGerman, mountColumn, peopleColumn } from './valuesSupport.ts'

const copyDown = () => press('{Control>}c{/Control}{ArrowDown}{Control>}v{/Control}')
const refusal = () => document.querySelector('.v-infinite-edit-notice')?.innerText

/** Gives the plain text of the last copy that had to wait. */
function watchLateCopies () {
  const write = vi.spyOn(navigator.clipboard, 'write').mockResolvedValue()
  afterTest.push(() => write.mockRestore())
  return async () => (await write.mock.calls.at(-1)[0][0].getType('text/plain')).text()
}
const afterTest = []
afterEach(() => afterTest.splice(0).forEach(undo => undo()))

describe('a copy of ours', () => {
  test.each([
    ['the field behind what is shown', { type: 'number', value: row => row.field / 100 }, [1250, 1], 1250],
    ['digits that the format rounds', { type: 'number', cellFormat: EUROS }, [1.23456, 1], 1.23456],
    ['the milliseconds', { type: 'datetime', cellFormat: true }, ['2025-05-14T23:30:12.345Z', null], '2025-05-14T23:30:12.345Z'],
    ['one of two options with one label', { type: 'select', options: [1, 2].map(value => ({ value, title: 'Same' })) }, [2, 1], 2],
    ['quotes, spaces and an apostrophe', {}, [' "As new" ', 'x'], ' "As new" '],
    ['an empty number', { type: 'number' }, [null, 5], null],
    ['an empty text', {}, ['', 'x'], ''],
  ])('carries %s', async (_, header, values, expected) => {
    const { saved } = await mountColumn(header, values)
    await copyDown()
    expect(saved()).toEqual([expected])
  })

  test('carries nothing that is not of the column\'s type', async () => {
    const { saved } = await mountColumn({ type: 'number' }, ['n/a', 1])
    await copyDown()
    await expect.poll(message).toBe('Enter a number like 1234.5')
    expect(saved()).toEqual([])
  })

  test('carries the field into an open editor too', async () => {
    const { saved } = await mountColumn({ type: 'number', value: row => row.field / 100 }, [1250, 1])
    await press('{Control>}c{/Control}{ArrowDown}{Enter}{Control>}v{/Control}{Enter}')
    expect(saved()).toEqual([1250])
  })

  test('carries a number from a column that has no type, in German', async () => {
    const headers = [{ key: 'ratio' }, { key: 'size', type: 'number', editable: true }]
    const { server } = await mountEditable({ rows: [{ id: 0, name: '', ratio: 1.234, size: 0 }], headers }, inGerman())
    await clickCell(0, 0)
    expect(await copy()).toBe('1,234')
    await press('{ArrowRight}{Control>}v{/Control}')
    expect(server.saved()).toEqual([[0, 'size', 1.234]])
  })

  test('gives another column what is shown, but not in another currency', async () => {
    const money = (key, currency, more) => ({ key, type: 'number', editable: true, cellFormat: { style: 'currency', currency }, ...more })
    const headers = [money('a', 'EUR', { value: row => row.a / 1000 }), money('b', 'EUR', { exact: true }), money('c', 'USD')]
    const { server } = await mountEditable({ rows: [{ id: 0, name: '', a: 1255, b: '0', c: 0 }], headers })
    await clickCell(0, 0)
    expect(await copy()).toBe('€1.26')
    await press('{ArrowRight}{Control>}v{/Control}{ArrowRight}{Control>}v{/Control}')
    await expect.poll(message).toBe('This column is in USD, not in €')
    expect(server.saved()).toEqual([[0, 'b', '1.255']])
  })
})

describe('a paste', () => {
  test.each([['listed', ['Unpaid']], ['in a source', async () => ['Unpaid']]])('of part of an option %s is refused', async (_, options) => {
    const { saved, props } = await mountColumn({ type: 'select', options }, [null, null])
    paste('Paid')
    await expect.poll(() => props.edits[0]?.message).toBe('No match: Paid')
    expect(saved()).toEqual([])
  })

  test('of a title with a comma chooses that one option of a source', async () => {
    const places = ['Paris', 'Paris, TX', 'Rome']
    const options = async ({ search }) => places.filter(place => place.includes(search))
    const { saved } = await mountColumn({ type: 'select', multiple: true, options }, [null, null])
    paste('Paris, TX, Rome\n')
    await expect.poll(saved).toEqual([['Paris, TX', 'Rome']])
  })

  test('of two cells is refused by an open number editor, and lines stay lines in a text', async () => {
    const { server } = await mountEditable()
    await clickCell(1, 2)
    await press('{Enter}')
    await pasteReally('12\t345')
    await expect.poll(refusal).toBe('Paste one cell at a time')
    expect(openField().value).toBe('10')
    await press('{Escape}{ArrowLeft}{Enter}')
    await pasteReally('one\r\ntwo\r\n')
    await press('{Enter}')
    expect(server.saved()).toEqual([[1, 'name', 'one\ntwo']])
  })

  describe.each([['\'+49 30 1234', '+49 30 1234'], ['"As new"\n', '"As new"'], ['"12"" pizza"', '12" pizza']])('of %j gives %j', (pasted, text) => {
    test('in a cell and in its open editor', async () => {
      const { saved } = await mountColumn({}, ['a', 'b'])
      await pasteReally(pasted)
      await press('{ArrowDown}{Enter}')
      await pasteReally(pasted)
      await press('{Enter}')
      expect({ saved: saved(), shown: shown(1, 1) }).toEqual({ saved: [text, text], shown: text })
    })

    test('in an editor of the app\'s', async () => {
      const slots = { 'editor.field': ({ value, setValue }) => h('input', { value, onInput: event => setValue(event.target.value) }) }
      const { saved } = await mountColumn({}, ['a', 'b'], { slots })
      await press('{Enter}')
      await pasteReally(pasted)
      await press('{Enter}')
      expect(saved()).toEqual([text])
    })

    test('in a filter', async () => {
      const { props } = mountFiltered()
      await openMenu('Name')
      await pasteReally(pasted)
      await press('{Enter}')
      expect(props.filters).toEqual([{ key: 'name', operator: 'contains', value: text }])
    })

    test('in a picker', async () => {
      const server = fakeServer(3, id => ({ id, name: text }))
      mountApp(() => h(PaginatedAutocomplete, { source: server.load, itemTitle: 'name', itemValue: 'id', label: 'Pick', debounce: 0 }))
      await userEvent.click(document.querySelector('input[type=text]'))
      await pasteReally(pasted)
      await expect.poll(() => server.requests.at(-1)?.search).toBe(text)
    })
  })

  test('of two cells is refused by a filter', async () => {
    mountFiltered()
    await openMenu('Size')
    await pasteReally('12\t345')
    await expect.poll(() => menu().innerText).toContain('Paste one cell at a time')
    expect(document.activeElement.value).toBe('')
  })

  test('of a cell of two lines is one text in a combobox', async () => {
    const onUpdate = vi.fn()
    mountApp(() => h(PaginatedCombobox, { source: async () => [], label: 'Tags', multiple: true, 'onUpdate:modelValue': onUpdate }))
    await userEvent.click(document.querySelector('input[type=text]'))
    await pasteReally('"Two\nlines"')
    expect({ text: document.activeElement.value, updates: onUpdate.mock.calls }).toEqual({ text: 'Two lines', updates: [] })
  })

  test('of titles finds those in a picker that the server stores with other spaces or accents', async () => {
    const names = ['Acme  Ltd', 'Andre\u0301', 'Zoë']
    const model = ref([])
    const source = fakeServer(3, id => ({ id, name: names[id] })).load
    const props = { source, itemTitle: 'name', itemValue: 'id', label: 'Pick', multiple: true, 'onUpdate:modelValue': value => model.value = value }
    mountApp(() => h(PaginatedAutocomplete, { ...props, modelValue: model.value }))
    await userEvent.click(document.querySelector('input[type=text]'))
    await pasteReally('Acme  Ltd\nAndré\nZoe\u0308')
    await expect.poll(() => model.value).toEqual([0, 1, 2])
  })
})

describe('a copy of selected rows', () => {
  const mountSelectable = props =>
    mountEditable({ kind: 'remote', showSelect: true, modelValue: [], maxPages: 2, ...props }, { models: ['modelValue'] })

  async function tick (table, line) {
    table.value.scrollToIndex(line)
    await expect.poll(() => rowElement(line)?.querySelector('input')).toBeTruthy()
    await userEvent.click(rowElement(line).querySelector('input'))
  }

  test('has the labels of rows that were never drawn, and is refused if they cannot be had', async () => {
    const copied = watchLateCopies()
    const { header, resolve } = peopleColumn()
    const rows = records(200)
    const headers = [{ key: 'name' }, { ...header, key: 'size', editable: true }]
    await mountSelectable({ kind: 'local', rows, headers, modelValue: rows.map(({ id }) => id), onError () {} })
    await expect.poll(() => shown(0, 2)).toBe('Person 0')
    await clickCell(0, 1)
    resolve.mockRejectedValueOnce(new Error('Down'))
    await copy()
    await expect.poll(refusal).toBe('Could not copy')
    await copy()
    expect((await copied()).split('\r\n')).toEqual(rows.map(({ name, size }) => `${name}\tPerson ${size}`))
    expect(refusal()).toBeUndefined()
  })

  test('deep in a long list reads them where they were', async () => {
    const copied = watchLateCopies()
    const { table, server } = await mountSelectable({ rows: records(150_000) })
    await tick(table, 140_000)
    await tick(table, 140_520)
    server.rows = [{ id: -1, name: 'New', size: 0 }, ...server.rows]
    table.value.refresh()
    await expect.poll(() => document.querySelector('table').ariaRowCount).toBe('150002')
    await clickCell(140_521, 1)
    const before = server.requests.length
    await copy()
    expect(await copied()).toBe('140000\tRow 140000\t1400000\r\n140520\tRow 140520\t1405200')
    expect(server.requests.length - before).toBeLessThanOrEqual(3)
  })

  test('at the start of a list reads no further than they go', async () => {
    const copied = watchLateCopies()
    const { server, props } = await mountSelectable({ rows: records(5000), modelValue: records(154).map(({ id }) => id) })
    props.source = request => server.load({ ...request, limit: Math.min(50, request.limit) })
    await clickCell(0, 1)
    const before = server.requests.length
    await copy()
    expect((await copied()).split('\r\n')).toHaveLength(154)
    expect(server.requests.slice(before).map(({ offset }) => offset)).toEqual([0, 50, 100, 150])
  })

  test('says so if one is nowhere near', async () => {
    watchLateCopies()
    await mountSelectable({ source: fakeServer(10_000_000, id => ({ id, name: '', size: 0 })).load, modelValue: [0, -1] })
    await clickCell(0, 1)
    await copy()
    await expect.element(page.getByText('Some of the selected rows could not be found')).toBeVisible()
  })
})
