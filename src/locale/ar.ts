import type { Messages } from './en.ts'

/** Arabic. Model-translated, not reviewed by a native speaker. */
export const ar: Required<Messages> = {
  loading: 'جارٍ التحميل…',
  loadingMore: 'جارٍ تحميل المزيد…',
  loadMore: 'تحميل المزيد',
  loadFailed: 'تعذّر التحميل',
  retry: 'إعادة المحاولة',
  end: 'لا توجد نتائج أخرى',
  results: 'النتائج: {0}',
  resultsOf: 'النتائج: {0} من {1}',
  minChars: 'الحد الأدنى لعدد الأحرف: {0}',
  create: 'إنشاء «{0}»',
  createFailed: 'تعذّر إنشاء «{0}»',
  rows: 'الصفوف {0}–{1} من {2}',
  rowsSoFar: 'الصفوف {0}–{1} من {2} على الأقل',
  selected: 'المحدد: {0}',
  allSelected: 'تم تحديد الكل',
  allSelectedExcept: 'تم تحديد الكل باستثناء {0}',
  selectRow: 'تحديد الصف',
  selectAll: 'تحديد كل الصفوف',
  expandRow: 'التفاصيل',
  pullToRefresh: 'اسحب للتحديث',
  capped: 'يمكن عرض أول {0} فقط من {1}',
  cappedAt: 'يمكن عرض أول {0} فقط',
  newRow: 'صف جديد واحد',
  newRows: 'صفوف جديدة: {0}',
}
