import { execFile, spawn } from 'node:child_process'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { chromium } from 'playwright'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { chromiumPath } from '../../../scripts/chromium.js'
import { HOST, startProcess, startScreen, temporaryFolder } from '../support/process.ts'
import { servePage } from '../support/servePage.ts'
import { beside, installDebian } from './install.ts'

const PATIENCE = { timeout: 60_000 }
const FLAVORS = { 'text/plain': 'text/plain;charset=utf-8', 'text/html': 'text/html' }

const folder = temporaryFolder()
let screen, office, site, browser
beforeAll(async () => {
  installDebian('libreoffice-calc', 'python3-uno', 'xvfb', 'xclip', 'xdotool')
  screen = await startScreen()
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder.path, 'profile'))}`
  office = await startProcess(
    port => ['soffice', profile, '--norestore', '--nologo', '--nodefault', `--accept=socket,host=${HOST},port=${port};urp;`],
    { env: { DISPLAY: screen.display, LC_ALL: 'en_US.UTF-8' } },
  )
  site = await servePage(beside('libreoffice/page'), folder.path)
  browser = await chromium.launch({ executablePath: chromiumPath() })
})
afterAll(async () => {
  await browser?.close()
  await site?.close()
  // Calc outlives the program that has started it, but not its screen.
  screen?.stop()
  await office?.stop()
  folder.remove()
})

const onScreen = () => ({ env: { ...process.env, DISPLAY: screen.display }, ...PATIENCE })
const output = async (program, ...args) => (await promisify(execFile)(program, args, onScreen())).stdout
const calc = (...args) => output('/usr/bin/python3', beside('libreoffice/clipboard.py'), String(office.port), ...args)
const onClipboard = type => output('xclip', '-o', '-selection', 'clipboard', '-t', type)

async function copyInCalc (rows) {
  await calc('copy', JSON.stringify(rows))
  await expect.poll(() => onClipboard('text/html'), PATIENCE).toContain(rows[0][0].split('\n')[0])
  const flavors = {}
  for (const [type, name] of Object.entries(FLAVORS)) flavors[type] = await onClipboard(name)
  return flavors
}

/** Calc takes the HTML of a copy that has some, and asks in which language to read its numbers. */
async function pasteInCalc (html) {
  spawn('xclip', ['-selection', 'clipboard', '-t', 'text/html'], { ...onScreen(), stdio: ['pipe', 'ignore', 'ignore'] }).stdin.end(html)
  await expect.poll(() => onClipboard('text/html'), PATIENCE).toBe(html)
  let cells
  const pasting = calc('paste').then(printed => cells = JSON.parse(printed))
  await expect.poll(async () => {
    await output('xdotool', 'search', '--onlyvisible', '--name', 'Import Options', 'windowfocus', 'key', 'Return').catch(() => {})
    return cells
  }, PATIENCE).toBeDefined()
  return pasting
}

/** A headless browser has a clipboard of its own, so its contents are carried to and fro. */
async function openTable () {
  const page = await browser.newPage()
  onTestFinished(() => page.close())
  await page.goto(site.url)
  const headers = ['a', 'b', 'c'].map(key => ({ key, title: key, editable: true, type: key === 'c' ? 'number' : 'text' }))
  const items = [0, 1, 2, 3].map(id => ({ id, a: 'old', b: 'old', c: 1 }))
  await page.evaluate(props => window.showEditable(props), { headers, items, selectCells: true })
  await page.locator('tbody [data-index] td').first().click()

  async function intercept (key, type, flavors) {
    await page.evaluate(([name, given]) => addEventListener(name, event => {
      event.preventDefault()
      event.stopImmediatePropagation()
      for (const entry of Object.entries(given)) event.clipboardData.setData(...entry)
      window.html = event.clipboardData.getData('text/html')
    }, { once: true, capture: true }), [type, flavors])
    await page.keyboard.press(`Control+${key}`)
  }

  return {
    cells: () => page.evaluate(() => window.rows.map(({ a, b, c }) => [a, b, c])),
    async paste (flavors) {
      await intercept('c', 'copy', flavors)
      await page.keyboard.press('Control+v')
    },
    async copy () {
      await page.keyboard.press('Control+c')
      await intercept('v', 'paste', {})
      return page.evaluate(() => window.html)
    },
  }
}

const UNTOUCHED = ['old', 'old', 1]

test('a block goes from Calc into the table and back', async () => {
  const block = [['Berg, Ada', '27" screen <b> & Größe', -1234.5], ['One\nTwo', '', 0.25], ['"As new"', 'a, "b"', '']]
  const flavors = await copyInCalc(block)
  expect(flavors['text/plain']).toContain('One Two')

  const table = await openTable()
  await table.paste(flavors)
  await expect.poll(table.cells, PATIENCE).toEqual([block[0], block[1], block[2].with(2, null), UNTOUCHED])
  expect(await pasteInCalc(await table.copy())).toEqual(block)
})

test('one cell of two lines stays one cell', async () => {
  const table = await openTable()
  await table.paste(await copyInCalc([['Three\nFour']]))
  await expect.poll(table.cells, PATIENCE).toEqual([UNTOUCHED.with(0, 'Three\nFour'), UNTOUCHED, UNTOUCHED, UNTOUCHED])
})
