// The legend of a picture. It is read off the shapes that are in view, so that it explains each of them and no other.
import { angleOf, dot3, pointAt } from '../../../math/vec3'
import { showsRightAngle } from '../mapScale'
import { isFar, project, type Projection } from '../projection'
import type { Subject } from '../subject'
import type { Cap, Explained, LegendEntry, Marks, Picture, Tone, Vec3 } from '../types'

/** The entries are listed by their colours, in this order: the vectors, the answer, and then what else is drawn. */
const TONE_ORDER: Tone[] = ['vector', 'active', 'inside', 'ink', 'worst', 'probe', 'span', 'hull', 'guide']

/** The entries if the condition holds, and none otherwise. */
export const entriesIf = (condition: unknown, ...entries: LegendEntry[]): LegendEntry[] => (condition ? entries : [])

/** Whether a point of a shape is drawn within the viewport. */
function isInView(projection: Projection, point: Vec3, nearOnly = false): boolean {
  const { x, y, depth } = project(projection, point)
  return x >= 0 && x <= projection.width && y >= 0 && y <= projection.height && !(nearOnly && isFar(depth))
}

function someMark({ points }: Marks, test: (point: Vec3) => boolean): boolean {
  for (let index = 0; 3 * index < points.length; index++) if (test(pointAt(points, index))) return true
  return false
}

/** The shapes of which some part is in view. Those with no entry are not examined, since they may be very many. */
function shapesInView({ arrows, marks, caps, regions, faces, lines }: Picture, projection: Projection): Explained[] {
  return [
    // Every arrow is in view, since the arrows start from the origin, in the middle of the viewport.
    ...arrows,
    ...marks.filter((group) => group.entry && someMark(group, (at) => isInView(projection, at, group.nearOnly))),
    ...caps,
    ...regions,
    ...faces,
    ...lines.filter(
      ({ entry, paths, nearOnly }) =>
        entry && paths.some((path) => path.some((at) => isInView(projection, at, nearOnly))),
    ),
  ]
}

/** The entries that say how the far side of the sphere is drawn. */
function farSideEntries({ arrows, marks, caps, regions }: Picture, projection: Projection): LegendEntry[] {
  const isBehind = (point: Vec3): boolean => isFar(dot3(point, projection.toward))
  const hasFarArrow = arrows.some(({ tip, tail }) => !tail && isBehind(tip))
  const hasFarMark = marks.some((group) => !group.nearOnly && someMark(group, isBehind))
  // The hatching of a cap that reaches less than 4° past the outline is too thin to see.
  const isHatched = ({ centre, cosine }: Cap): boolean =>
    angleOf(dot3(centre, projection.toward)) + angleOf(cosine) > 0.52 * Math.PI
  const hatched = caps.find(isHatched)
  const hatchedRegion = regions.find(({ polygons }) => polygons.some((corners) => corners.some(isBehind)))
  return [
    ...entriesIf(hasFarArrow || hasFarMark, [hasFarArrow ? 'far' : 'ring', 'vector', 'far side']),
    ...(hatched ? [['hatch', hatched.tone, 'cap behind'] satisfies LegendEntry] : []),
    ...(hatchedRegion ? [['hatch', hatchedRegion.tone, 'region behind'] satisfies LegendEntry] : []),
  ]
}

/** The entries for what is in view. The layers' entries are not among them. */
export function legendOf(picture: Picture, projection: Projection): LegendEntry[] {
  const entries = shapesInView(picture, projection).flatMap(({ entry }) => (entry ? [entry] : []))
  // Of the entries with one text the first is kept, so that an arrow stands for the dot at its tip.
  const distinct = entries.filter(([, , text], k) => entries.findIndex((entry) => entry[2] === text) === k)
  return [
    ...distinct.toSorted((a, b) => TONE_ORDER.indexOf(a[1]) - TONE_ORDER.indexOf(b[1])),
    ...entriesIf(projection.isMap && showsRightAngle(projection), ['dashes', 'ink', '90°']),
    ...(picture.body === 'sphere' ? farSideEntries(picture, projection) : []),
  ]
}

/** The entries of the layer with this name, if it is on. No layer is drawn from R⁴ on. */
export function layerEntries(name: string, subject: Subject, onMap: boolean): LegendEntry[] {
  const shown = subject.layers.find(({ layer }) => layer.name === name)
  if (!shown || subject.units.dimension > 3) return []
  return shown.layer.legend?.(subject, onMap, shown.values) ?? []
}

/** The entries with those of the layers, for an exported or printed figure, which has no cards beside it. */
export const allEntries = (subject: Subject, picture: Picture, projection: Projection): LegendEntry[] => [
  ...legendOf(picture, projection),
  ...subject.layers.flatMap(({ layer }) => layerEntries(layer.name, subject, projection.isMap ?? false)),
]

/** The line under an exported map that says how to read it. */
export const mapNote = ({ units: { dimension } }: Subject): string =>
  dimension === 3
    ? 'A point’s distance from the centre shows its angle from it.'
    : `In ${dimension} dimensions, only the angles from the centre are true.`
