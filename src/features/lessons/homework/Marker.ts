// Marks the files of answers that a teacher brings. The scenes are solved in a worker, and the rest is done in slices of
// time, so that the page answers meanwhile.
import { messageOf } from '../../../document/messageOf'
import { looksLikeAnswers, looksLikeLesson } from '../../../document/fileKinds'
import { encodingOfByteOrderMark, headOf } from '../../../formats/read/text/decode'
import { defineSlice, type Explorer } from '../../../state/explorer'
import { reportFailure } from '../../../state/failures'
import { raiseSheet, setPage } from '../../../state/page'
import { returnToOwnScene, withHistoryEntry } from '../../../state/scenes'
import { openTab } from '../../../state/view'
import { LESSONS_TAB, type Lesson } from '../format/lesson'
import { readLesson } from '../format/readLesson'
import { startOf } from '../format/scene'
import { vocabularyOf } from '../format/vocabulary'
import { draftIdOf, restoreEditor } from '../logic/drafts'
import { addToLibrary } from '../logic/library'
import { SceneSolver } from '../logic/SceneSolver'
import { lessonsSlice, openStepOf } from '../logic/slice'
import { ANSWERS_LIMITS, entryFor, readAnswers } from './answersFile'
import { markStep, type Mark } from './markStep'
import {
  candidatesFor,
  lessonCopies,
  lessonFor,
  sortFiles,
  type HandedIn,
  type LessonCopy,
  type SortedFiles,
  type Submission,
} from './sortFiles'

/** A learner's file, with a mark for each step of the lesson. */
export type MarkedFile = Submission & {
  marks: Mark[]
  /** Its place among all the files, in the order in which they came. Two files may have one name. */
  place: number
}

export const scoreOf = ({ marks }: MarkedFile): number => marks.filter(({ outcome }) => outcome === 'right').length

export const taskCountOf = ({ steps }: Lesson): number => steps.filter(({ task }) => task).length

/** A cell of the table. The step is counted from 0. */
export interface ChosenCell {
  row: MarkedFile
  step: number
}

interface MarksState extends SortedFiles {
  /** The lesson that is marked against, and those that the teacher may choose instead. */
  copy?: LessonCopy
  candidates: LessonCopy[]
  /** The submissions that have been marked so far. */
  rows: MarkedFile[]
  isBusy: boolean
  chosen?: ChosenCell
}

const NO_MARKS: MarksState = {
  submissions: [],
  refusals: [],
  namesakes: [],
  copy: undefined,
  candidates: [],
  rows: [],
  isBusy: false,
  chosen: undefined,
}

export const marksSlice = defineSlice<MarksState>('marks', NO_MARKS)

/** The longest that the marking works without a pause. */
const SLICE_MS = 10
/** The most rows that are added to the table at once, and the longest that a marked row waits to be added. */
const BATCH = { rows: 10, ms: 250 }

/** The text of a file. A learner's editor may have saved it as UTF-16, which then starts with a byte order mark. */
async function textOf(file: Blob): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer())
  return new TextDecoder(encodingOfByteOrderMark(headOf(bytes))).decode(bytes)
}

/** Brings the table into view. Back returns to a lesson that was open. */
function showTable(explorer: Explorer): void {
  const show = (): void =>
    explorer.batch(() => {
      lessonsSlice.update(explorer, { isMarking: true })
      marksSlice.update(explorer, { isBusy: true, chosen: undefined })
      returnToOwnScene(explorer)
      setPage(explorer, { coveredTab: undefined })
      openTab(explorer, LESSONS_TAB)
      raiseSheet(explorer)
    })
  if (openStepOf(explorer.getState())) withHistoryEntry(explorer, show)
  else show()
}

/** The service that holds the files, and marks them. They last until the table is closed. */
export class Marker {
  private files: HandedIn[] = []
  /** The lesson that the teacher had open when the first files came, or has chosen since. */
  private preferredId?: string
  /** The rows that are marked already. A file is only ever marked against the one lesson that it names. */
  private readonly marked = new WeakMap<Submission, MarkedFile>()
  private readonly solver: SceneSolver
  /** The work is done one job after another. */
  private queue = Promise.resolve()
  /** A job ends once the table has been closed since it was asked for. */
  private timesClosed = 0
  private pausedAt = 0

  constructor(private readonly explorer: Explorer) {
    this.solver = new SceneSolver(explorer)
  }

  /** Shows the table, and adds these files to it. A lesson's file among them is added to the teacher's library. */
  add(files: File[]): Promise<void> {
    const { explorer } = this
    restoreEditor(explorer)
    const state = explorer.getState()
    if (!lessonsSlice.of(state).isMarking) this.preferredId = openStepOf(state)?.place.id ?? draftIdOf(state)
    return this.markAfter(async () => {
      const read: HandedIn[] = []
      for (const file of files) read.push(...(await this.read(file)))
      return read
    })
  }

  /** Marks the files against the lesson with this id. */
  chooseLesson(id: string): Promise<void> {
    this.preferredId = id
    return this.markAfter(async () => [])
  }

  /** Whether some file is for the lesson with this fingerprint. */
  hasFileFor(fingerprint: string): boolean {
    return this.files.some(({ answers }) => answers?.lesson.fingerprint === fingerprint)
  }

  /** Closes the table and forgets its files. Returns what brings them back. */
  close(): () => void {
    const { explorer, files } = this
    this.timesClosed++
    this.files = []
    explorer.batch(() => {
      returnToOwnScene(explorer)
      marksSlice.update(explorer, NO_MARKS)
      lessonsSlice.update(explorer, { isMarking: false })
    })
    return () => void this.markAfter(async () => files)
  }

  private async read(file: File): Promise<HandedIn[]> {
    const fileName = file.name
    try {
      if (file.size > ANSWERS_LIMITS.bytes) throw new Error('It is far too large for a file of answers.')
      const text = await textOf(file)
      if (looksLikeAnswers(text) || !looksLikeLesson(text)) return [{ fileName, answers: readAnswers(text) }]
      addToLibrary(this.explorer, readLesson(vocabularyOf(this.explorer.getState()), text))
      return []
    } catch (error) {
      return [{ fileName, problem: messageOf(error) }]
    }
  }

  /** Adds the files that `readFiles` gives, and then marks all that are not marked yet. */
  private markAfter(readFiles: () => Promise<HandedIn[]>): Promise<void> {
    const { explorer, timesClosed } = this
    showTable(explorer)
    const isClosed = (): boolean => this.timesClosed !== timesClosed
    const job = async (): Promise<void> => {
      if (isClosed()) return
      // A job that was ahead in the queue has cleared this as it ended.
      marksSlice.update(explorer, { isBusy: true })
      const read = await readFiles()
      if (isClosed()) return
      this.files = [...this.files, ...read]
      await this.markAll(isClosed)
    }
    this.queue = this.queue
      .then(job)
      .catch((error: unknown) => reportFailure(explorer, error))
      .finally(() => {
        this.solver.release()
        marksSlice.update(explorer, { isBusy: false })
      })
    return this.queue
  }

  private async markAll(isClosed: () => boolean): Promise<void> {
    const { explorer, files, solver } = this
    const { clock } = explorer.ports
    const copies = lessonCopies(explorer)
    const copy = lessonFor(files, copies, this.preferredId)
    const sorted = sortFiles(files, copy)
    const candidates = candidatesFor(files, copies)
    const rowsSoFar = (): MarkedFile[] => sorted.submissions.flatMap((file) => this.marked.get(file) ?? [])
    marksSlice.update(explorer, { ...sorted, copy, candidates, rows: rowsSoFar() })
    const vocabulary = vocabularyOf(explorer.getState())
    const steps = copy?.lesson.steps ?? []
    const starts = steps.map((step) => startOf(vocabulary.viewFormat, step))
    let batch = { size: 0, since: clock.now() }
    for (const file of sorted.submissions.filter((each) => !this.marked.has(each))) {
      const marks: Mark[] = []
      for (const [index, step] of steps.entries()) {
        marks.push(await markStep({ vocabulary, solver }, step, starts[index], entryFor(file.answers, index)))
        await this.pauseIfDue()
        if (isClosed()) return
      }
      this.marked.set(file, { ...file, marks, place: files.indexOf(file) })
      if (++batch.size < BATCH.rows && clock.now() < batch.since + BATCH.ms) continue
      marksSlice.update(explorer, { rows: rowsSoFar() })
      batch = { size: 0, since: clock.now() }
      await this.pause()
    }
    if (!isClosed()) marksSlice.update(explorer, { rows: rowsSoFar() })
  }

  private async pause(): Promise<void> {
    const { clock } = this.explorer.ports
    await new Promise<void>((resume) => clock.after(0, resume))
    this.pausedAt = clock.now()
  }

  private async pauseIfDue(): Promise<void> {
    if (this.explorer.ports.clock.now() > this.pausedAt + SLICE_MS) await this.pause()
  }
}
