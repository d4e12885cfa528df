import { expect, test } from 'vitest'
import { frames } from '../support/app.ts'
import { header, mountFruit, titles } from './columnSupport.ts'

test('controls can be switched on and off later', async () => {
  const { props } = await mountFruit({})
  Object.assign(props, { resizable: true, showColumnMenu: true })
  await expect.poll(() => document.querySelectorAll('th [role=separator], th button').length).toBe(8)
  await expect.poll(() => Number(header('Name').querySelector('[role=separator]').ariaValueNow)).toBe(header('Name').offsetWidth)
  Object.assign(props, { resizable: false, showColumnMenu: false })
  await frames()
  expect([titles().length, document.querySelectorAll('[data-place], th button').length]).toEqual([4, 0])
})
