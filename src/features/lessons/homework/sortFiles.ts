// Decides which lesson some files of answers are marked against, and which of them are marked.
import { plainText } from '../../../drawing/text/parseText'
import type { Explorer } from '../../../state/explorer'
import type { Lesson } from '../format/lesson'
import { builtInLessons, fingerprintOf, isBuiltIn, isDraft, lessonWithId, uncheckedLibrary } from '../logic/library'
import type { Answers } from './answersFile'

/** A file that the teacher has brought, with its answers or with why it has none. */
export type HandedIn = { fileName: string } & ({ answers: Answers } | { answers?: undefined; problem: string })

export type Submission = HandedIn & { answers: Answers }

/** A lesson that the teacher has. A file of answers only names its lesson, so a learner cannot supply another. */
export interface LessonCopy {
  id: string
  lesson: Lesson
  fingerprint: string
}

/** The teacher's lessons: the drafts, the others in the library, and the built-in ones. An unfinished draft is left out. */
export function lessonCopies(explorer: Explorer): LessonCopy[] {
  const state = explorer.getState()
  const ownIds = [...uncheckedLibrary(state).keys()].toSorted((a, b) => Number(isDraft(b)) - Number(isDraft(a)))
  return [...ownIds, ...builtInLessons(state).map(({ id }) => id)].flatMap((id) => {
    try {
      const lesson = lessonWithId(explorer, id)
      return lesson ? { id, lesson, fingerprint: fingerprintOf(lesson) } : []
    } catch {
      return []
    }
  })
}

const countFor = (files: HandedIn[], { fingerprint }: LessonCopy): number =>
  files.filter(({ answers }) => answers?.lesson.fingerprint === fingerprint).length

/** The lessons that some file is for, or has the title of, with those that have the most files first. */
export function candidatesFor(files: HandedIn[], copies: LessonCopy[]): LessonCopy[] {
  const hasTitleOf = ({ lesson }: LessonCopy): boolean =>
    files.some(({ answers }) => answers?.lesson.title === lesson.title)
  return copies
    .filter((copy, index) => copies.findIndex(({ fingerprint }) => fingerprint === copy.fingerprint) === index)
    .filter((copy) => countFor(files, copy) > 0 || hasTitleOf(copy))
    .toSorted((a, b) => countFor(files, b) - countFor(files, a))
}

/** The lesson that the teacher had open, unless it is a built-in one that no file is for. Else the first candidate. */
export function lessonFor(files: HandedIn[], copies: LessonCopy[], openId?: string): LessonCopy | undefined {
  const open = copies.find(({ id }) => id === openId)
  const isMeant = open && (!isBuiltIn(open.id) || countFor(files, open) > 0)
  return isMeant ? open : candidatesFor(files, copies)[0]
}

/** Why these answers cannot be marked against this lesson, if they cannot. */
function mismatchOf({ lesson: named, steps }: Answers, copy?: LessonCopy): string | undefined {
  const title = `“${plainText(named.title)}”`
  if (!copy) return `It is for the lesson ${title}, of which there is no copy here.`
  if (named.fingerprint !== copy.fingerprint) {
    return named.title === copy.lesson.title
      ? 'It is for an older version of this lesson, or a later one. To mark it, add the lesson’s file as it was sent.'
      : `It is for another lesson, ${title}.`
  }
  const stray = steps.find(({ step }) => step > copy.lesson.steps.length)
  return stray && `It is damaged: the lesson has no step ${stray.step}.`
}

export interface FileNote {
  fileName: string
  text: string
}

export interface SortedFiles {
  /** The files to mark, in the order of the learners' names. */
  submissions: Submission[]
  refusals: FileNote[]
  /** The files that are marked although an earlier one has the same learner's name. */
  namesakes: FileNote[]
}

const BY_NAME = new Intl.Collator(undefined, { numeric: true })

/** A name without what differs between two typings of it. */
const plainName = (name: string): string => name.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ')

export function sortFiles(files: HandedIn[], copy?: LessonCopy): SortedFiles {
  const sorted: SortedFiles = { submissions: [], refusals: [], namesakes: [] }
  const byName = new Map<string, Submission[]>()
  for (const file of files) {
    const { fileName, answers } = file
    const problem = answers ? mismatchOf(answers, copy) : file.problem
    if (!answers || problem) {
      sorted.refusals.push({ fileName, text: problem ?? '' })
      continue
    }
    const earlier = byName.get(plainName(answers.name)) ?? []
    const twin = earlier.find((other) => JSON.stringify(other.answers.steps) === JSON.stringify(answers.steps))
    if (twin) {
      sorted.refusals.push({ fileName, text: `It is a duplicate of “${twin.fileName}”, which is marked.` })
      continue
    }
    // It may be a second try, or another learner of that name, and only the teacher can tell.
    if (earlier.length > 0) {
      const text = `“${answers.name}” has also handed in “${earlier[0].fileName}”, with other answers. Both are marked.`
      sorted.namesakes.push({ fileName, text })
    }
    byName.set(plainName(answers.name), [...earlier, file])
    sorted.submissions.push(file)
  }
  sorted.submissions.sort((a, b) => BY_NAME.compare(a.answers.name, b.answers.name))
  return sorted
}
