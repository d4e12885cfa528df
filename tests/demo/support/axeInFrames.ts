import axe from 'axe-core'

/** Findings that Vuetify's own components have without us, as a rule and the elements that it is waived for. */
const VUETIFY_FINDINGS = {
  'empty-table-header': /v-data-table-column--no-padding/,
}

/** What axe finds in the shell and in the story, once their transitions have ended. */
export async function axeFindings (page) {
  for (const frame of page.frames()) {
    await frame.evaluate(axe.source)
    await frame.waitForFunction(() => document.getAnimations()
      .every(animation => animation.playState !== 'running' || animation.effect.getTiming().iterations === Infinity))
  }
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }))
  return violations.flatMap(({ id, nodes }) => nodes
    .filter(({ html }) => !VUETIFY_FINDINGS[id]?.test(html))
    .map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`))
}
