import { mount } from '@vue/test-utils'
import { vi } from 'vitest'
import { h } from 'vue'
import { createVuetify } from 'vuetify'
import { VApp } from 'vuetify/components'

const mounted = new Set()
const warnings = []

/** Collects console warnings and errors. Those that a test does not take fail it. */
export function watchConsole () {
  for (const level of ['warn', 'error']) {
    vi.spyOn(console, level).mockImplementation((...parts) => warnings.push(String(parts[0])))
  }
}

export const takeWarnings = () => warnings.splice(0)

/**
 * Mounts a component, or a render function, in a Vuetify app in the real page.
 * Nothing is registered globally unless `plugins` or `vuetify.components` does it.
 */
export function mountApp (content, { vuetify, plugins = [] } = {}) {
  const wrapper = mount({ render: () => h(VApp, () => h('main', h(content))) }, {
    attachTo: document.body,
    global: { plugins: [createVuetify(vuetify), ...plugins], stubs: { transition: false, 'transition-group': false } },
  })
  mounted.add(wrapper)
  return wrapper
}

export function unmountAll () {
  for (const wrapper of mounted) if (wrapper.exists()) wrapper.unmount()
  mounted.clear()
  window.scrollTo(0, 0)
}

/**
 * Does something with the page's timers stopped, so that no wait can run out meanwhile, however busy the machine is.
 * Those that are still waiting then run out at once.
 */
export async function withTimeStopped (act) {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] })
  try {
    await act()
  } finally {
    vi.runOnlyPendingTimers()
    vi.useRealTimers()
  }
}

/** Lets the browser lay out, run its observers and paint, this many times. */
export async function frames (count = 2) {
  for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame)
}
