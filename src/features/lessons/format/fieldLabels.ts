// The editor's names for the fields of a lesson's file. An author in the editor never sees the file's keys.
import { messageOf } from '../../../document/messageOf'
import { FieldError } from './readLesson'
import type { Vocabulary } from './vocabulary'

/** The labels of the editor's fields, by the keys under which a file holds them. */
export const FIELD_LABELS = {
  title: 'Title of the lesson',
  summary: 'Summary',
  text: 'Text',
  tool: 'Beside the text',
  omit: 'Leave out of this step',
  locked: 'Lock',
  'task.locked': 'Lock',
  'task.ask': 'What to do',
  'task.praise': 'Once it is done',
  'task.hint': 'Hint',
  'task.number.of': 'The answer is',
  'task.number.is': 'The number',
  'task.number.within': 'Error allowed',
  'task.choice.options': 'Options',
  'task.guessWithin': 'Error allowed, in degrees',
}

/** The parts of a lesson that have no field with a label. */
const PART_NAMES = { steps: 'The list of steps', scene: 'The scene', task: 'The task', 'task.answer': 'The answer' }

/** A sentence on why a draft or its step cannot be read, which names the field as the editor does. */
export function faultInEditor({ conditions }: Vocabulary, error: unknown): string {
  if (!(error instanceof FieldError)) return messageOf(error)
  const { field, complaint } = error
  const labels: Record<string, string | undefined> = FIELD_LABELS
  const partNames: Record<string, string | undefined> = PART_NAMES
  const label = labels[field] ?? conditions[field.replace('task.', '')]?.label ?? field
  return `${partNames[field] ?? `The field “${label}”`} ${complaint}`
}
