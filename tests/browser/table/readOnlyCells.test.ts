import { expect, test, vi } from 'vitest'
import { page } from 'vitest/browser'
import { h } from 'vue'
import { defineDataTable } from 'vuetify-infinite'
import { defineFeature } from '../../../src/table/core/feature.ts'
import { mountApp } from '../support/app.ts'
import { axeFindings } from '../support/axe.ts'
import { clickCell, columns, expectFocus, press, records } from './editingSupport.ts'

test('a feature can give a table a cell cursor with no code of editing', async () => {
  const Table = defineDataTable(defineFeature('liveFeature', { setup: () => ({ cells: { hasCells: () => true } }) }))
  const onClick = vi.fn()
  mountApp(() => h(Table, { headers: columns, items: records(300), height: 600, 'onClick:row': onClick }))
  await expect.element(page.getByRole('grid')).toBeVisible()
  await clickCell(1, 1)
  for (const [keys, line, column] of [['{ArrowRight}{ArrowDown}', 2, 2], ['{Home}', 2, 0], ['{Control>}{End}{/Control}x{Enter}', 299, 2]]) {
    await press(keys)
    await expectFocus(line, column)
  }
  const clicked = onClick.mock.calls.map(([, { index }]) => index)
  expect({ clicked, findings: await axeFindings() }).toEqual({ clicked: [1, 299], findings: [] })
})
