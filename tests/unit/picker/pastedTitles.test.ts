import { expect, test } from 'vitest'
import { pastedTitles } from '../../../src/picker/many/pastedTitles.ts'
import { tidy } from '../../../src/values/sameLook.ts'

test.each([
  ['a column from Windows', 'Lisbon\r\nPorto\r\n', ['Lisbon', 'Porto']],
  ['a row, and old Mac line ends', 'Lisbon\tPorto\rFaro', ['Lisbon', 'Porto', 'Faro']],
  ['blank lines and stray spaces', '\ufeff Lisbon \n\n \t\nNew\u00a0 York\u200b\n', ['Lisbon', 'New York']],
  ['repeats in any case or encoding', 'Évora\nE\u0301VORA\nFaro\névora', ['Évora', 'Faro']],
  ['commas and semicolons', 'Smith, John\nA; B', ['Smith, John', 'A; B']],
  ['cells that a spreadsheet has quoted', '"Two\nlines"\n"12"" pizza"\tlast', ['Two lines', '12" pizza', 'last']],
  ['quotes that belong to a title', '"Heroes"\n"Open\n12" pizza\nend', ['"Heroes"', '"Open', '12" pizza', 'end']],
])('reads %s', (_, text, titles) => {
  expect(pastedTitles(text).map(tidy)).toEqual(titles)
})
