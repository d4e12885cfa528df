import { toBoolean } from '../source/typedValues.ts'
import { titleKey } from './sameLook.ts'
import { INVALID } from './typedText.ts'
import type { ValueType } from './valueType.ts'

/** What spreadsheets write in the languages that have a pack. A user's spreadsheet need not be in the page's language. */
const TRUE_WORDS = ['yes', 'wahr', 'vrai', 'verdadero', 'vero', 'verdadeiro', 'истина', 'صواب', 'صحيح', '真', '참']
const FALSE_WORDS = ['no', 'falsch', 'faux', 'falso', 'ложь', 'خطأ', 'خاطئ', '假', '偽', '거짓']

/** `wordFor` gives "Yes" or "No" in the user's language. */
export function booleanType (wordFor: (value: boolean) => string): ValueType {
  function show (value: unknown): string | undefined {
    const truth = toBoolean(value)
    return truth === undefined ? undefined : wordFor(truth)
  }

  return {
    name: 'boolean',
    normalize: toBoolean,
    compared: toBoolean,
    show,
    write: show,
    plain: value => toBoolean(value)?.toString(),
    parse (text, cell) {
      const word = titleKey(text)
      const wordsFor = (truth: boolean): string[] => [wordFor(truth), ...truth ? TRUE_WORDS : FALSE_WORDS]
      const shownAs = [true, false].filter(truth => cell && titleKey(cell.show(truth)) === word)
      const value = shownAs.length === 1
        ? shownAs[0]
        : [true, false].find(truth => wordsFor(truth).map(titleKey).includes(word)) ?? toBoolean(word)
      return value === undefined ? INVALID : { value }
    },
    samples: () => [true, false],
    example: () => wordFor(true),
  }
}
