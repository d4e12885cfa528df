import { describe, expect, test } from 'vitest'
import { commands, page, userEvent } from 'vitest/browser'
import { h, ref } from 'vue'
import { VDialog } from 'vuetify/components'
import { frames, takeWarnings } from '../support/app.ts'
import { axeFindings } from '../support/axe.ts'
import {
  box, cellsOf, cellWith, choose, clickHeader, drag, dragGrip, expectColumnsInLine, finger, fruitHeaders, grip, header,
  headerCells, menuButton, menuItem, middleOf, mountFruit, mountWide, mouse, RTL, scrollSideways, titles, wideHeaders, widthOf,
} from './columnSupport.ts'
import { drawnRows, rowsInView, scroller, scrollTo } from './support.ts'

const [name, color, origin, notes] = fruitHeaders
const nested = [name, { title: 'Facts', children: [color, origin] }, notes]
const csvHead = async table => (await (await table.value.exportCsv()).text()).split('\r\n')[0]
const marker = () => document.querySelector('.v-infinite-moving__marker')
const checkbox = label => page.getByRole('checkbox', { name: label, exact: true })
const focusedLabel = () => document.activeElement.ariaLabel ?? document.activeElement.textContent

describe('column-layout, without controls', () => {
  test('orders, hides, sizes and pins, and the export follows', async () => {
    const columnLayout = { order: ['notes', 'gone', 'name'], hidden: ['color'], widths: { name: 1500 }, pinned: { origin: 'start' } }
    const { props, table } = await mountFruit({ columnLayout, showSelect: true })
    expect([titles(), widthOf('Name')]).toEqual([['', 'Origin', 'Notes', 'Name'], 1500])
    await scrollSideways(500)
    expect([box(header('')).left, box(header('Origin')).left]).toEqual([0, box(header('')).right])
    expectColumnsInLine()
    expect(await csvHead(table)).toBe('Origin,Notes,Name')

    props.columnLayout = null
    await frames()
    expect([titles(), scroller().scrollWidth]).toEqual([['', 'Name', 'Color', 'Origin', 'Notes'], scroller().clientWidth])
  })

  test('keeps one column when all are hidden, and shows the sort and filter of a hidden one', async () => {
    const { props } = await mountFruit({
      columnLayout: { hidden: ['name', 'color', 'origin', 'notes'] },
      sortBy: [{ key: 'color' }],
      showFilters: true,
      filters: [{ key: 'origin', operator: 'eq', value: 'Spain' }],
    })
    expect([titles(), drawnRows()[0].textContent]).toEqual([['Name'], 'Fruit 1'])
    await expect.element(page.getByRole('button', { name: 'Remove filter Origin: Spain' })).toBeVisible()
    await page.getByRole('button', { name: 'Remove sort by Color' }).click()
    expect([props.sortBy, drawnRows()[0].textContent]).toEqual([[], 'Fruit 0'])
  })

  test('keeps pinned columns in line with groups, boxes and the expand button', async () => {
    const columnLayout = { pinned: { origin: 'start', name: 'end' }, widths: { notes: 2000 } }
    await mountFruit({ columnLayout, showSelect: true, showExpand: true, groupBy: [{ key: 'color' }], openAll: true })
    await scrollSideways(700)
    expect(titles()).toEqual(['', 'Group', 'Origin', 'Color', 'Notes', 'Name', ''])
    const [select, group, pinned, , , last, expand] = cellsOf(drawnRows()[1]).map(box)
    const atStart = [select.left, group.left - select.right, pinned.left - group.right]
    const seams = [...atStart, expand.left - last.right, scroller().clientWidth - expand.right]
    expect(seams.map(seam => Math.abs(seam) < 1)).toEqual([true, true, true, true, true])
  })

  test('draws the header as Vuetify does', async () => {
    const headers = [{ ...name, align: 'end', headerProps: { class: 'text-red' } }, { title: 'Facts', align: 'center', children: [color, origin] }]
    const { props } = await mountFruit({ headers, showSelect: true, multiSort: true, sortBy: [{ key: 'color', order: 'desc' }] })
    const partsOf = cell => [cell, ...cell.querySelectorAll('span, .v-icon, input, .v-data-table-header__sort-badge')]
    const look = () => headerCells().flatMap(partsOf).map(part => {
      const { color, opacity, fontWeight } = getComputedStyle(part)
      const place = [box(part).left, box(part).top].map(Math.round)
      return [part.textContent, part.ariaSort, part.tabIndex, color, opacity, fontWeight, place]
    })
    const vuetifys = look()
    props.columnLayout = { hidden: [] }
    await expect.poll(() => header('Name').dataset.place).toBe('1')
    await expect.poll(look).toEqual(vuetifys)
  })

  test('applies to the mobile layout', async () => {
    await mountFruit({ mobile: true, columnLayout: { order: ['color'], hidden: ['notes'], widths: { color: 2000 } } })
    expect(cellsOf(drawnRows()[0]).map(cell => cell.firstElementChild.textContent)).toEqual(['Color', 'Name', 'Origin'])
    expect(scroller().scrollWidth).toBe(scroller().clientWidth)
  })

  test('is ignored with a warning when it is malformed', async () => {
    await mountFruit({ columnLayout: { hidden: 'name' } })
    expect([titles().length, takeWarnings()]).toEqual([4, [expect.stringContaining('`hidden` must be a list of keys')]])
  })

  test('gives slots the true offsets of pinned columns', async () => {
    const tfoot = ({ columns }) => h('tfoot', h('tr', columns.map(({ fixedOffset }) => h('td', fixedOffset))))
    await mountFruit({ columnLayout: { pinned: { name: 'start', color: 'start' } } }, { slots: { tfoot } })
    expect(Number(document.querySelectorAll('tfoot td')[1].textContent)).toBeCloseTo(box(header('Color')).left, 1)
  })
})

describe('a grip', () => {
  test.each([['a mouse', mouse], ['a finger', finger]])('follows %s, moves no other edge and sorts nothing', async (_, pointer) => {
    const { props } = await mountFruit({ resizable: true })
    const [first, second, third] = ['Name', 'Color', 'Origin'].map(widthOf)
    await dragGrip('Color', -60, pointer)
    expect(['Name', 'Color', 'Origin'].map(widthOf)).toEqual([first, second - 60, third])
    expect([props.columnLayout, props.sortBy]).toEqual([{ widths: { color: second - 60 } }, []])
    expect(box(header('Notes')).right).toBeCloseTo(scroller().clientWidth, 0)
    expectColumnsInLine()
    await clickHeader('Name')
    expect(props.sortBy).toEqual([{ key: 'name', order: 'asc' }])
  })

  test.each([['left to right', {}, 1], ['right to left', RTL, -1]])('renders no row while pinned columns move, %s', async (_, options, sign) => {
    let renders = 0
    const rowProps = () => void renders++
    const columnLayout = { pinned: { c0: 'start', c1: 'start', c2: 'end' } }
    const { props } = await mountWide({ resizable: true, rowProps, columnLayout }, options)
    await scrollSideways(sign * 3000)
    const start = middleOf(grip('C0'))
    await mouse.down(start)
    renders = 0
    for (const distance of [40, -30, 120]) {
      await mouse.move({ ...start, x: start.x + sign * distance })
      expect([widthOf('C0'), Math.abs(box(header('C1')).left - box(header('C0')).left)]).toEqual([150 + distance, sign > 0 ? 150 + distance : 150])
      expectColumnsInLine()
    }
    expect([renders, props.columnLayout]).toEqual([0, columnLayout])
    await mouse.up(start)
    await dragGrip('C2', sign * -50)
    expect(props.columnLayout.widths).toEqual({ c0: 270, c2: 200 })
    expectColumnsInLine()
  })

  test('stays within minWidth and maxWidth, and Escape calls its drag off', async () => {
    const { props } = await mountFruit({ resizable: true, headers: [{ ...name, width: 200, minWidth: 120, maxWidth: '20rem' }, notes] })
    await dragGrip('Name', 500)
    expect(widthOf('Name')).toBe(320)
    await dragGrip('Name', -300)
    expect(widthOf('Name')).toBe(120)
    await mouse.down(middleOf(grip('Name')))
    await mouse.move(middleOf(grip('Name'), 80))
    await userEvent.keyboard('{Escape}')
    await mouse.up(middleOf(header('Notes')))
    expect([widthOf('Name'), props.columnLayout, props.sortBy]).toEqual([120, { widths: { name: 120 } }, []])
  })

  test.each([[{}, 180], [RTL, 120]])('is moved by the arrow keys, and tells its width', async (options, width) => {
    await mountWide({ resizable: true }, options)
    header('C1').focus()
    await userEvent.keyboard('{Tab}{Shift>}{ArrowRight}{/Shift}{ArrowLeft}{ArrowLeft}')
    expect([widthOf('C1'), grip('C1').ariaValueNow, Math.abs(scroller().scrollLeft)]).toEqual([width, String(width), 0])
  })

  test('fits the content on a double click and on Enter', async () => {
    const { props } = await mountFruit({ resizable: true, columnLayout: { widths: { notes: 70, name: 600 } } })
    await userEvent.dblClick(grip('Notes'))
    const range = new Range()
    range.selectNodeContents(cellsOf(drawnRows()[0])[3])
    expect([range.getClientRects().length, widthOf('Notes')]).toEqual([1, Math.ceil(box(range).width + 32)])
    grip('Name').focus()
    await userEvent.keyboard('{Enter}')
    expect([widthOf('Name') < 120, props.sortBy]).toEqual([true, []])
  })

  test('leaves the row being read in place when text wraps', async () => {
    await mountFruit({ resizable: true, headers: [notes, name] })
    await scrollTo(52 * 100)
    const [row] = rowsInView()
    const { top } = box(row)
    await dragGrip('Notes', 90 - widthOf('Notes'))
    expect(box(row).height).toBeGreaterThan(80)
    expect(box(row).top).toBeCloseTo(top, 0)
  })

  test('sets a width that holds when the table gets narrower', async () => {
    const { props } = await mountFruit({ resizable: true, showExpand: true, groupBy: [{ key: 'color' }], openAll: true })
    await dragGrip('Origin', 100)
    const width = widthOf('Origin')
    props.style = 'width: 500px'
    await expect.poll(() => scroller().offsetWidth).toBe(500)
    await frames()
    expect(widthOf('Origin')).toBe(width)
    props.style = ''
    props.columnLayout = {}
    await expect.poll(() => scroller().scrollWidth - scroller().clientWidth).toBe(0)
  })

  test('works in a table that has no rows', async () => {
    await mountFruit({ resizable: true, items: [] })
    const before = widthOf('Name')
    await dragGrip('Name', 50)
    expect(widthOf('Name')).toBe(before + 50)
  })
})

describe('in a dialog', () => {
  test('Escape ends a drag or closes the menu, and leaves the dialog open', async () => {
    const isOpen = ref(true)
    const dialog = { width: 800, transition: false, 'onUpdate:modelValue': value => isOpen.value = value }
    const wrap = table => h(VDialog, { ...dialog, modelValue: isOpen.value }, () => table)
    const { props } = await mountFruit({ reorderable: true, showColumnMenu: true }, { wrap })
    await mouse.down(middleOf(header('Name'), -40))
    await mouse.move(middleOf(header('Origin'), 30))
    expect(Math.abs(middleOf(marker()).x - box(header('Origin')).right)).toBeLessThan(1)
    await userEvent.keyboard('{Escape}')
    await mouse.up(middleOf(header('Origin'), 30))
    await menuButton('Name').click()
    await userEvent.keyboard('{Escape}')
    await expect.poll(focusedLabel).toBe('Column menu for Name')
    await choose('Name', 'Hide column')
    expect([isOpen.value, props.columnLayout, props.sortBy]).toEqual([true, { hidden: ['name'] }, []])
  })
})

describe('a header', () => {
  test.each([['left to right', {}, 1], ['right to left', RTL, -1]])('is dragged to a marker, %s, and sorts nothing', async (_, options, sign) => {
    const { props } = await mountFruit({ reorderable: true }, options)
    const widths = Object.fromEntries(titles().map(title => [title, widthOf(title)]))
    const to = middleOf(header('Origin'), sign * 20)
    await mouse.down(middleOf(header('Name')))
    await mouse.move(to)
    expect(Math.abs(middleOf(marker()).x - box(header('Origin'))[sign > 0 ? 'right' : 'left'])).toBeLessThan(1)
    await mouse.up(to)
    expect([props.columnLayout, props.sortBy, marker()]).toEqual([{ order: ['color', 'origin', 'name', 'notes'] }, [], null])
    expect(Object.fromEntries(titles().map(title => [title, widthOf(title)]))).toEqual(widths)
    expect(cellsOf(drawnRows()[0])[2].textContent).toBe('Fruit 0')
  })

  test('sorts on a click, but not after a drag that ends where it began', async () => {
    const { props } = await mountFruit({ reorderable: true })
    const start = middleOf(header('Name'))
    await commands.drag([start, { ...start, x: start.x + 40 }, start])
    expect([props.sortBy, props.columnLayout]).toEqual([[], {}])
    await drag(start, { ...start, x: start.x + 2 })
    expect(props.sortBy).toEqual([{ key: 'name', order: 'asc' }])
  })

  test('is lifted by a finger that rests on it', async () => {
    const { props } = await mountWide({ reorderable: true })
    await finger.down(middleOf(header('C1')))
    await expect.poll(() => document.querySelector('.v-infinite-moving__label')).not.toBeNull()
    for (const title of ['C2', 'C3']) await finger.move(middleOf(header(title), 20))
    await finger.up()
    expect([titles().slice(0, 4), props.sortBy, scroller().scrollLeft]).toEqual([['C0', 'C2', 'C3', 'C1'], [], 0])
  })

  test('scrolls the table at an edge, and lands far away', async () => {
    const { props } = await mountWide({ reorderable: true })
    const edge = { x: scroller().clientWidth - 2, y: 30 }
    await mouse.down(middleOf(header('C1')))
    await mouse.move(edge)
    await expect.poll(() => scroller().scrollLeft).toBeGreaterThan(1500)
    await mouse.move({ ...edge, x: 600 })
    const before = document.elementFromPoint(box(marker()).left - 20, 30).textContent.toLowerCase()
    await mouse.up({ ...edge, x: 600 })
    const { order } = props.columnLayout
    expect([order.indexOf('c1') > 10, order[order.indexOf('c1') - 1]]).toEqual([true, before])
    expectColumnsInLine()
  })

  test('stays under its parent, which moves with all its children', async () => {
    const { props } = await mountFruit({ reorderable: true, headers: nested })
    await drag(middleOf(header('Color')), middleOf(header('Notes'), 30))
    expect(props.columnLayout.order).toEqual(['name', 'origin', 'color', 'notes'])
    await drag(middleOf(header('Facts')), middleOf(header('Name'), -20))
    expect(props.columnLayout.order).toEqual(['origin', 'color', 'name', 'notes'])
    expect([box(header('Facts')).left, box(header('Facts')).right]).toEqual([0, box(header('Color')).right])
  })

  test('moves with Shift and an arrow key, keeps the focus and says where it is', async () => {
    await mountWide({ reorderable: true, headers: wideHeaders(60, () => ({ sortable: false })) })
    header('C0').focus()
    await userEvent.keyboard('{Shift>}{ArrowLeft}{ArrowRight>20/}{/Shift}')
    expect([document.activeElement, header('C0').ariaColIndex]).toEqual([header('C0'), '21'])
    expect(box(header('C0')).right).toBe(scroller().clientWidth)
    expect(document.querySelector('.v-infinite-moving [role=status]').textContent).toBe('C0 is now column 21 of 60')
  })

  test('takes the state of its cells along', async () => {
    const slots = { 'item.name': () => h('input'), 'item.color': () => h('input') }
    const { props } = await mountFruit({ reorderable: true }, { slots })
    await userEvent.type(drawnRows()[0].querySelector('input'), 'mine')
    props.columnLayout = { order: ['color', 'name'] }
    await frames()
    expect([...drawnRows()[0].querySelectorAll('input')].map(input => input.value)).toEqual(['', 'mine'])
  })
})

describe('the column menu', () => {
  test('pins, moves, fits, hides and resets, and sorts nothing', async () => {
    const { props } = await mountFruit({ showColumnMenu: true })
    await choose('Origin', 'Pin to start')
    await choose('Name', 'Pin to end')
    await choose('Color', 'Move right')
    expect(titles()).toEqual(['Origin', 'Notes', 'Color', 'Name'])
    await choose('Name', 'Unpin')
    await choose('Name', 'Fit to content')
    await choose('Notes', 'Hide column')
    expect(props.columnLayout).toEqual({
      pinned: { origin: 'start' }, order: ['name', 'origin', 'notes', 'color'], widths: { name: widthOf('Name') }, hidden: ['notes'],
    })
    await choose('Name', 'Reset columns')
    expect([titles(), props.columnLayout, props.sortBy]).toEqual([['Name', 'Color', 'Origin', 'Notes'], {}, []])
  })

  test('frees a column that the app has fixed', async () => {
    const { props } = await mountFruit({ showColumnMenu: true, headers: [{ ...name, fixed: true }, color] })
    await choose('Name', 'Unpin')
    expect([props.columnLayout, getComputedStyle(cellWith('Fruit 0')).position]).toEqual([{ pinned: { name: false } }, 'static'])
  })

  test('works by keys alone, and gives the focus back', async () => {
    const { props } = await mountWide({ showColumnMenu: true })
    await scrollSideways(9000)
    header('C62').focus()
    await userEvent.keyboard('{Tab}{Enter}')
    expect(focusedLabel()).toBe('Pin to start')
    await userEvent.keyboard('{Escape}')
    await expect.poll(focusedLabel).toBe('Column menu for C62')
    await userEvent.keyboard('{Enter}{ArrowDown}{ArrowDown}{Enter}')
    await expect.poll(() => [header('C62').ariaColIndex, focusedLabel()]).toEqual(['62', 'Column menu for C62'])
    await userEvent.keyboard('{Enter}{ArrowDown>5/}{Enter}')
    await expect.poll(() => [props.columnLayout.hidden, focusedLabel()]).toEqual([['c62'], 'Column menu for C61'])
    expect(props.sortBy).toEqual([])
  })

  test('closes on a second click of its button, and passes to another', async () => {
    await mountFruit({ showColumnMenu: true })
    await menuButton('Name').click()
    await menuButton('Notes').click()
    await expect.element(page.getByRole('menu', { name: 'Column menu for Notes' })).toBeVisible()
    await menuButton('Notes').click()
    await expect.poll(() => document.querySelector('.v-infinite-column-menu')).toBeNull()
  })

  test('cannot hide the last column', async () => {
    await mountFruit({ showColumnMenu: true, headers: nested })
    await choose('Name', 'Choose columns')
    for (const title of ['Name', 'Facts / Color', 'Notes']) await checkbox(title).click()
    await expect.element(checkbox('Facts / Origin')).toBeDisabled()
    expect(titles()).toEqual(['Facts', 'Origin'])
    await userEvent.keyboard('{Escape}')
    await menuButton('Origin').click()
    await expect.element(menuItem('Hide column')).toHaveAttribute('aria-disabled', 'true')
  })

  test('has a search box for a long list', async () => {
    const { props } = await mountWide({ showColumnMenu: true, columnLayout: { hidden: ['c1', 'c190', 'c191'] } })
    await choose('C0', 'Choose columns')
    await userEvent.keyboard('c19')
    expect(page.getByRole('checkbox').elements().length).toBe(11)
    await checkbox('C190').click()
    expect(props.columnLayout.hidden).toEqual(['c1', 'c191'])
    await page.getByRole('button', { name: 'Show all' }).click()
    expect(props.columnLayout.hidden).toEqual(['c1'])
  })

  test('opens from a button above the rows in the mobile layout', async () => {
    await mountFruit({ showColumnMenu: true, mobile: true })
    await page.getByRole('button', { name: 'Columns' }).click()
    await checkbox('Color').click()
    await page.getByRole('button', { name: 'Move Name down' }).click()
    expect(cellsOf(drawnRows()[0]).map(cell => cell.firstElementChild.textContent)).toEqual(['Origin', 'Name', 'Notes'])
    await userEvent.keyboard('{Escape}')
    await expect.poll(focusedLabel).toMatch(/Columns/)
  })

  test('passes axe, with every other control on', async () => {
    await mountFruit({ showColumnMenu: true, resizable: true, reorderable: true, showFilters: true, headers: nested })
    expect(await axeFindings()).toEqual([])
    const findings = async () => (await axeFindings()).filter(id => id !== 'region')
    await menuButton('Name').click()
    await expect.poll(findings).toEqual([])
    await menuItem('Choose columns').click()
    await expect.poll(findings).toEqual([])
  })
})
