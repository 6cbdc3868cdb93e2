// A step's scene is written as the keys of a link. An answer is written as just the keys that it changes.
import {
  MAX_LINK_LENGTH,
  readLink,
  settingText,
  splitKeys,
  writeLink,
  type LinkKeys,
} from '../../../document/codec/link'
import { usedSet } from '../../../document/usedSet'
import type { VectorSet } from '../../../document/vectorSet'
import { buildView, type SavedView, type Scene, type ViewFormat } from '../../../document/view'
import { memoised } from '../../../document/memoised'
import { readProbe, unitProbe } from '../../../drawing/model/probe'
import { DEGREE, type Vec3 } from '../../../math/vec3'
import type { Step } from './lesson'

/** The scene to which a change is applied. It may lack a set, since a whole scene is a change to the empty one. */
type BaseScene = Omit<Scene, 'set'> & Partial<Scene>

const emptyScene = (format: ViewFormat): BaseScene => ({ view: format.initial })

/** The keys of a scene. Anything before a # is dropped, since an author may paste a whole address. */
export const sceneKeys = (text: string): LinkKeys => splitKeys(text.slice(text.indexOf('#') + 1))

/** `scene` with the keys that `change` names replaced. A key with no value goes back to its default. */
export function changedScene(format: ViewFormat, scene: BaseScene, change: string): Scene {
  const keys = sceneKeys(change)
  const linkPairs = [...keys].filter(([, value]) => value !== '')
  const link = readLink(linkPairs.map((pair) => pair.join('=')).join('&'), format)
  const { set = scene.set, view = format.initial, warnings } = link
  // A link's warning goes on to say what is shown instead. That clause is cut, since here nothing is shown.
  if (warnings.length > 0) throw new Error(warnings[0].replace(/, so .*/, '.'))
  if (!set) throw new Error('It has no vectors. Give them as in v=1,0;0,1;-1,-1.')
  return { set, view: buildView(format, (name, { linkKey }) => (keys.has(linkKey) ? view[name] : scene.view[name])) }
}

/** Reads a whole scene. Unlike a link's reader it throws at any damage, so that the author hears of it. */
export const readScene = (format: ViewFormat, text: string): Scene => changedScene(format, emptyScene(format), text)

/** The text of a scene without these keys. */
export const withoutKeys = (text: string, ...keys: string[]): string =>
  [...sceneKeys(text)].flatMap(([key, value]) => (keys.includes(key) ? [] : `${key}=${value}`)).join('&')

/** Whether a step hides the answer, by its own field or by its scene's key. */
export const hidesAnswer = ({ hide, scene }: Step): boolean => hide === true || sceneKeys(scene).get('hide') === '1'

/** A probe nearer than this to a vector is hard to tell from it, and to grab. */
const PROBE_CLEARANCE = 15 * DEGREE

/** The probe, or if a vector is too near, the probe with its coordinates shifted round. Neither depends on u*. */
function probeClearOf(set: VectorSet, probe: SavedView['probe']): SavedView['probe'] {
  const [x, y, z] = probe
  const isCrowded = (direction: Vec3): boolean =>
    readProbe(usedSet(set).units, unitProbe(set.dimension, direction)).cosine > Math.cos(PROBE_CLEARANCE)
  const candidates: (typeof probe)[] = [probe, [y, z, x], [z, x, y]]
  return candidates.find((direction) => !isCrowded(direction)) ?? probe
}

/** The scene in which a learner starts a step. A guess has the probe even if its author has not switched it on. */
export function startOf(format: ViewFormat, step: Step): Scene {
  const { set, view } = readScene(format, step.scene)
  const needsProbe = step.task?.guessWithin !== undefined && !view.layers.includes('probe')
  const withProbe = needsProbe && { layers: [...view.layers, 'probe'], probe: probeClearOf(set, view.probe) }
  return { set, view: { ...view, ...withProbe, answerHidden: false } }
}

/** A set as the keys of a link. It is remembered, since an open step is compared with its start at every change of the state. */
const linkToSet = memoised((set: VectorSet) => writeLink(set))

/**
 * The keys that change `from` into `to`, or with no `from` the whole scene. The tab is left out, and so is
 * whether the answer is hidden, which is a field of the step.
 */
export function writeScene(format: ViewFormat, to: Scene, from = emptyScene(format)): string {
  const vectors = linkToSet(to.set)
  if (vectors === undefined) {
    throw new Error(`The set is too large for a scene, which holds ${MAX_LINK_LENGTH.toLocaleString('en')} characters.`)
  }
  const keyValuePairs = ({ view }: BaseScene): string[] =>
    format.settings
      .filter(([name]) => name !== 'tab' && name !== 'answerHidden')
      .map(([name, setting]) => `${setting.linkKey}=${settingText(setting, view[name])}`)
  const pairsBefore = keyValuePairs(from)
  const changedPairs = keyValuePairs(to).filter((pair) => !pairsBefore.includes(pair))
  const isSameSet = from.set && linkToSet(from.set) === vectors
  return (isSameSet ? changedPairs : [vectors, ...changedPairs]).join('&')
}
