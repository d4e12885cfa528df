/** Names each node of a profile. A function without a name goes by the start of its code. */
async function nameFunctions (nodes) {
  const scripts = new Map()
  const names = new Map()
  for (const { id, callFrame: { functionName, url, lineNumber, columnNumber } } of nodes) {
    if (url.endsWith('.js') && !scripts.has(url)) scripts.set(url, (await (await fetch(url)).text()).split('\n'))
    const code = scripts.get(url)?.slice(lineNumber, lineNumber + 2).join(' ').slice(columnNumber)
    names.set(id, functionName || code?.replace(/\s+/g, ' ').slice(0, 80) || '(anonymous)')
  }
  return names
}

/** A page with a scene in it, and Chromium's instruments. Times are in ms and sizes in MB. */
export class Tab {
  static async attach (page) {
    const tab = new Tab()
    tab.page = page
    tab.devtools = await page.context().newCDPSession(page)
    await tab.devtools.send('Performance.enable', { timeDomain: 'threadTicks' })
    return tab
  }

  /** Calls one of the scene's actions in a task of its own, then leaves two frames for work that was put off. */
  act (action, argument) {
    return this.page.evaluate(async ([name, value]) => {
      const result = await scheduler.postTask(() => window.scene[name](value))
      for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame)
      return result
    }, [action, argument])
  }

  async metrics () {
    const { metrics } = await this.devtools.send('Performance.getMetrics')
    return Object.fromEntries(metrics.map(({ name, value }) => [name, value]))
  }

  /** The main thread's CPU time during some work, with the parts that Chromium tells apart. */
  async time (work) {
    const before = await this.metrics()
    await work()
    const after = await this.metrics()
    const spent = name => (after[`${name}Duration`] - before[`${name}Duration`]) * 1000
    return { total: spent('Task'), style: spent('RecalcStyle'), layout: spent('Layout') }
  }

  /** What is held after garbage collection. The heap includes typed arrays. */
  async memory () {
    for (let round = 0; round < 2; round++) await this.devtools.send('HeapProfiler.collectGarbage')
    const { usedSize, backingStorageSize = 0 } = await this.devtools.send('Runtime.getHeapUsage')
    const { Nodes, JSEventListeners } = await this.metrics()
    return { heap: (usedSize + backingStorageSize) / 1e6, nodes: Nodes, listeners: JSEventListeners }
  }

  /** The most heap that is in use during some work, garbage included. It is read ten times a second. */
  async peakHeap (work) {
    const readings = []
    const timer = setInterval(() => readings.push(this.devtools.send('Runtime.getHeapUsage')), 100)
    await work().finally(() => clearInterval(timer))
    const sizes = (await Promise.all(readings)).map(({ usedSize, backingStorageSize = 0 }) => usedSize + backingStorageSize)
    return Math.max(...sizes) / 1e6
  }

  /** The main thread's longest task during some work, by the clock and in CPU time. */
  async longestTask (work) {
    const browser = this.page.context().browser()
    await browser.startTracing(this.page, { categories: ['disabled-by-default-devtools.timeline'] })
    let trace
    try {
      await work()
    } finally {
      trace = JSON.parse(await browser.stopTracing()).traceEvents
    }
    const mainThreads = trace.filter(event => event.args?.name === 'CrRendererMain')
    const tasks = trace.filter(({ name, dur, pid, tid }) =>
      name === 'RunTask' && dur && mainThreads.some(thread => thread.pid === pid && thread.tid === tid))
    if (!tasks.length) throw new Error('The trace holds no task of the main thread.')
    const longest = field => tasks.reduce((most, task) => Math.max(most, task[field] ?? 0), 0) / 1000
    return { clock: longest('dur'), cpu: longest('tdur') }
  }

  /** The functions that some work spends its time in, as `[name, ms]`, the dearest first. */
  async profile (work) {
    await this.devtools.send('Profiler.enable')
    await this.devtools.send('Profiler.setSamplingInterval', { interval: 250 })
    await this.devtools.send('Profiler.start')
    await work()
    const { profile } = await this.devtools.send('Profiler.stop')
    const names = await nameFunctions(profile.nodes)
    const spent = new Map()
    profile.samples.forEach((id, at) => spent.set(names.get(id), (spent.get(names.get(id)) ?? 0) + profile.timeDeltas[at] / 1000))
    spent.delete('(idle)')
    return [...spent].sort((a, b) => b[1] - a[1])
  }
}
