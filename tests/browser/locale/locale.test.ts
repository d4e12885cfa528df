import { describe, expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { h, ref } from 'vue'
import { createI18n, useI18n } from 'vue-i18n'
import { useLocale, version } from 'vuetify'
import { VLocaleProvider } from 'vuetify/components'
import * as vuetifyPacks from 'vuetify/locale'
import { createVueI18nAdapter } from 'vuetify/locale/adapters/vue-i18n'
import { createVuetifyInfinite, InfiniteDataTable, InfiniteList, PaginatedAutocomplete } from 'vuetify-infinite'
import * as packs from 'vuetify-infinite/locale'
import { mountApp } from '../support/app.ts'
import { makeRows } from '../table/support.ts'

const rows = makeRows(12_345)
const table = () => h(InfiniteDataTable, { items: rows, headers: [{ title: 'Name', key: 'name' }], height: 56 + 3 * 52, fixedHeader: true })
const statusLines = () => [...document.querySelectorAll('.v-infinite-table__status')].map(line => line.textContent)
const expectStatus = (...texts) => expect.poll(statusLines).toEqual(texts)

/** Mounts in a language for which Vuetify has messages of its own, so that any warning is ours. */
function mountIn (name, content = table, messages = packs) {
  mountApp(content, {
    vuetify: { locale: { locale: name, messages: { [name]: vuetifyPacks.en } } },
    plugins: [createVuetifyInfinite({ messages })],
  })
}

describe('with the packs given to the plugin', () => {
  test('the text changes when Vuetify changes language', async () => {
    let locale
    const page = { setup: () => (locale = useLocale()) && table }
    mountApp(page, {
      vuetify: { locale: { messages: { ...vuetifyPacks } } },
      plugins: [createVuetifyInfinite({ messages: packs })],
    })
    await expectStatus('Rows 1–3 of 12,345')
    locale.current.value = 'de'
    await expectStatus('Zeilen 1–3 von 12.345')
    locale.current.value = 'ja'
    await expectStatus('12,345行中 1～3行目')
  })

  test('a VLocaleProvider changes the language of its part of the page only', async () => {
    const inner = ref('fr')
    mountApp(() => [table(), h(VLocaleProvider, { locale: inner.value }, table)], {
      vuetify: { locale: { locale: 'de', messages: { ...vuetifyPacks } } },
      plugins: [createVuetifyInfinite({ messages: packs })],
    })
    await expectStatus('Zeilen 1–3 von 12.345', 'Lignes 1–3 sur 12\u202f345')
    inner.value = 'es'
    await expectStatus('Zeilen 1–3 von 12.345', 'Filas 1–3 de 12.345')
  })

  test('a list and a picker that fail say so in the language', async () => {
    const source = () => Promise.reject(new Error('Server down'))
    mountIn('es', () => [h(PaginatedAutocomplete, { source }), h(InfiniteList, { source })])
    await userEvent.click(document.querySelector('.v-field'))
    const buttons = () => [...document.querySelectorAll('button')].map(button => button.textContent.trim())
    await expect.poll(buttons).toEqual(['Reintentar', 'Reintentar'])
  })

  test('typed text that looks like a placeholder stays as typed', async () => {
    mountIn('de', () => h(PaginatedAutocomplete, { source: async () => [], create: title => ({ title }), debounce: 0 }))
    await userEvent.click(document.querySelector('.v-field'))
    await userEvent.fill(document.querySelector('input'), '{1} $& 1000')
    await expect.poll(() => document.querySelector('.v-menu')?.textContent).toContain('„{1} $& 1000“ erstellen')
  })

  test('a pack for a region needs only what differs from its language', async () => {
    const content = () => [table(), h(InfiniteList, { source: () => Promise.reject(new Error('Server down')) })]
    mountIn('de-AT', content, { de: packs.de, 'de-AT': { retry: 'Noch einmal' } })
    await expect.poll(() => document.querySelector('button')?.textContent.trim()).toBe('Noch einmal')
    expect(statusLines()[0]).toMatch(/^Zeilen 1–3 von/)
  })

  test.each([
    ['zhHans', '第 1–3 行，共 12,345 行'],
    ['zh-Hans', '第 1–3 行，共 12,345 行'],
    ['zh_CN', '第 1–3 行，共 12,345 行'],
    ['pt_BR', 'Linhas 1–3 de 12.345'],
    ['ptBR', 'Linhas 1–3 de 12.345'],
    ['DE', 'Zeilen 1–3 von 12.345'],
    ['ar-EG', 'الصفوف ١–٣ من ١٢٬٣٤٥'],
  ])('the locale name %s finds its pack and its number format', async (name, text) => {
    mountIn(name)
    await expectStatus(text)
  })

  test.each([
    ['nl', '12.345'],
    ['srCyrl', '12.345'],
    ['zhHant', '12,345'],
    ['custom', '12,345'],
    ['our house style!', '12,345'],
    ['x', '12,345'],
    // Vuetify 4 itself cannot start with this name.
    ...parseInt(version) < 4 ? [['constructor', '12,345']] : [],
  ])('the locale name %s, which has no pack, reads English with no warning', async (name, total) => {
    mountIn(name)
    await expectStatus(`Rows 1–3 of ${total}`)
  })

  test('a pack is found under a name that is no language tag', async () => {
    mountIn('our house style!', table, { 'our house style!': { rows: '{0} to {1} ({2})' } })
    await expectStatus('1 to 3 (12,345)')
  })
})

describe('with the packs among Vuetify\'s own messages', () => {
  const withPack = infinite => ({ locale: { locale: 'de', messages: { de: { ...vuetifyPacks.de, infinite } } } })

  test('no plugin is needed', async () => {
    mountApp(table, { vuetify: withPack(packs.de) })
    await expectStatus('Zeilen 1–3 von 12.345')
  })

  test('they win over those of the plugin', async () => {
    mountApp(table, { vuetify: withPack({ rows: '{0} bis {1}' }), plugins: [createVuetifyInfinite({ messages: packs })] })
    await expectStatus('1 bis 3')
  })

  test('a missing key reads English with no warning', async () => {
    mountApp(table, { vuetify: withPack({ retry: 'Nochmal' }) })
    await expectStatus('Rows 1–3 of 12.345')
  })
})

describe('with the vue-i18n adapter', () => {
  function mountWithI18n (messages, content = table, plugins = []) {
    const i18n = createI18n({ legacy: false, locale: 'de', fallbackLocale: 'en', messages })
    mountApp(content, { vuetify: { locale: { adapter: createVueI18nAdapter({ i18n, useI18n }) } }, plugins: [i18n, ...plugins] })
    return i18n.global
  }
  const withPack = name => ({ $vuetify: { ...vuetifyPacks[name], infinite: packs[name] } })

  test('the text follows its locale, and reads English with no warning where it has none of ours', async () => {
    const i18n = mountWithI18n({ de: withPack('de'), it: withPack('it'), nl: { $vuetify: vuetifyPacks.nl } })
    await expectStatus('Zeilen 1–3 von 12.345')
    i18n.locale.value = 'it'
    await expectStatus('Righe 1–3 di 12.345')
    i18n.locale.value = 'nl'
    await expectStatus('Rows 1–3 of 12.345')
  })

  test('messages that are loaded later show', async () => {
    const i18n = mountWithI18n({ de: { $vuetify: vuetifyPacks.de } })
    await expectStatus('Rows 1–3 of 12.345')
    i18n.setLocaleMessage('de', withPack('de'))
    await expectStatus('Zeilen 1–3 von 12.345')
  })

  test('the plugin\'s packs and a VLocaleProvider work too', async () => {
    const content = () => [table(), h(VLocaleProvider, { locale: 'it' }, table)]
    mountWithI18n({ de: { $vuetify: vuetifyPacks.de }, it: withPack('it') }, content, [createVuetifyInfinite({ messages: { de: packs.de } })])
    await expectStatus('Zeilen 1–3 von 12.345', 'Righe 1–3 di 12.345')
  })
})

describe.each(Object.keys(packs).filter(name => name !== 'en'))('the %s pack', name => {
  const placeholders = pack => Object.entries(pack).map(([key, text]) => [key, text.match(/\{.*?\}/g)?.sort()]).sort()

  test('has the keys and placeholders of the English one', () => {
    expect(placeholders(packs[name])).toStrictEqual(placeholders(packs.en))
  })

  test('has the name of Vuetify\'s pack, and nothing that vue-i18n reads as syntax', () => {
    expect(Object.keys(vuetifyPacks)).toContain(name)
    expect(Object.values(packs[name]).join()).not.toMatch(/[@|$]/)
  })
})
