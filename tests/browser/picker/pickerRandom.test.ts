import { expect, test } from 'vitest'
import { frames } from '../support/app.ts'
import { playBurst, sampleBursts } from '../support/bursts.ts'
import { createServer, input, labels, makePosts, menu, mountPicker, options, press } from './pickerSupport.ts'

const posts = makePosts(900).map(post => ({ ...post, shelf: post.id % 2 }))

/** What a user or an app may do, each with a number to choose by. */
const ACTIONS = {
  type: (_, number) => press(String(number % 10)),
  key: (_, number) => press(['{Backspace}', '{ArrowDown}', '{ArrowUp}', '{ArrowDown}{Enter}', '{Escape}'][number % 5]),
  clear: () => input().select() ?? press('{Backspace}'),
  scroll: (_, number) => menu()?.scrollTo(0, number % 3000),
  leave: () => document.querySelector('#outside').focus(),
  preset: ({ props }, number) => props.modelValue = props.multiple ? [number % 900 + 1] : number % 900 + 1,
  params: ({ props }, number) => props.params = number % 2 ? { shelf: 1 } : {},
  refresh: ({ picker }) => void picker.value.refresh(),
  hold: ({ server }) => server.holding = true,
  fail: ({ server }) => server.failing = true,
}
const bursts = sampleBursts(['type', 'key', 'key', ...Object.keys(ACTIONS)], { count: 50, maxWait: 3 })

/** Describes what is wrong with the labels or the options, if anything. */
function fault ({ modelValue, params = {} }) {
  const expectedLabels = [modelValue ?? []].flat().map(id => `Post ${id}`)
  if (String(labels()) !== String(expectedLabels)) return `labels ${labels()} for ${modelValue}`

  const shown = options().map(option => [option.ariaPosInSet - 1, option.textContent])
  function isListFor (search) {
    const expected = posts.filter(post => post.title.includes(search) && post.shelf >= (params.shelf ?? 0))
    return !shown.length === !expected.length && shown.every(([index, title]) => title === expected[index]?.title)
  }
  // A label in the field is no search, unless the keys happened to spell it.
  const text = input().value
  if (!isListFor(text) && !(expectedLabels.includes(text) && isListFor(''))) return `options ${shown} for "${text}"`
}

test.each([false, true])('after any burst of actions, labels and options are right (multiple: %s)', async multiple => {
  const server = createServer(posts)
  const scene = { server, ...mountPicker({ source: server.source, multiple, debounce: 20, modelValue: multiple ? [] : null }) }

  for (const burst of bursts) {
    input().focus()
    await playBurst(burst, ACTIONS, scene)
    server.failing = false
    server.release()
    await frames()
    input().focus()
    await frames()
    scene.picker.value.menu = true
    await scene.picker.value.retry()
    await expect.poll(() => fault(scene.props), { message: JSON.stringify(burst) }).toBeUndefined()
  }
})
