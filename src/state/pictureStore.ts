import { create } from 'zustand'
import { shallow } from 'zustand/shallow'
import type { Camera } from '../document/view'
import { composePicture } from '../drawing/model/compose/composePicture'
import { towardOf } from '../drawing/model/projection'
import { MAX_ARROWS, type Solution, type Subject } from '../drawing/model/subject'
import type { Picture, Vec3 } from '../drawing/model/types'
import { unit3 } from '../drawing/model/vec3'
import { trialOf } from './algorithmRun'
import { useBases } from './basesStore'
import { currentSet, useDocument } from './documentStore'
import { nearestCosineVector, useResult, type Solved } from './resultStore'
import { sameShape, usedIndex, usedSet } from '../document/usedSet'
import { useView } from './viewStore'

/** More would merge into a solid ball, and slow every frame. */
const MAX_DOTS = 20_000

function solutionOf({ analysis }: Solved): Solution {
  const { value, spanning, exact, cosineVectors } = analysis
  const shown = nearestCosineVector(cosineVectors, useView.getState().capNear)
  const others = cosineVectors.filter((_, index) => index !== shown).map(({ u }) => u)
  return { value, spanning, ...cosineVectors[shown], others, tentative: !exact || useResult.getState().slow }
}

function probeIn(dimension: number, [x, y, z]: Vec3): Vec3 {
  if (dimension !== 2) return unit3([x, y, z])
  return x || y ? unit3([x, y, 0]) : [1, 0, 0]
}

function cameraThatMatters(): Camera | undefined {
  const { camera, layers } = useView.getState()
  return layers.includes('hull') && currentSet().size <= MAX_ARROWS ? camera : undefined
}

function derive(): { subject: Subject; picture: Picture } {
  const used = usedSet(currentSet())
  const { selected, hovered, layers, capRadius, probe, snapping } = useView.getState()
  const { solved: latest } = useResult.getState()
  const solved = latest && sameShape(latest.used, used) ? latest : undefined
  const camera = cameraThatMatters()
  const basesState = useBases.getState()
  const subject: Subject = {
    ...used,
    solution: solved && solutionOf(solved),
    trial: basesState.bases && sameShape(basesState.bases.used, used) ? trialOf(basesState) : undefined,
    highlighted: [...new Set([selected, hovered])]
      .map((row) => (row === undefined ? -1 : usedIndex(used, row)))
      .filter((index) => index >= 0),
    layers,
    geometry: solved?.analysis.geometry && { ...solved.analysis.geometry, units: solved.used.units },
    capRadius,
    probe: probeIn(used.units.dimension, probe),
    snapping,
    maxDots: MAX_DOTS,
    toward: camera && towardOf(camera),
  }
  return { subject, picture: composePicture(subject) }
}

/** What is drawn, derived from the other stores. The camera is seldom part of it, so orbiting rebuilds nothing. */
export const usePicture = create(derive)

let lastInputs: unknown[] = []

function refresh(): void {
  const { selected, hovered, layers, capRadius, probe, snapping, capNear } = useView.getState()
  const { solved, slow } = useResult.getState()
  const { bases, chosen, line, inRun } = useBases.getState()
  const view = [selected, hovered, layers, capRadius, probe, snapping, capNear, cameraThatMatters()]
  const inputs = [currentSet(), ...view, solved, slow, chosen && bases, chosen, line, inRun]
  if (shallow(inputs, lastInputs)) return
  lastInputs = inputs
  usePicture.setState(derive())
}

for (const store of [useDocument, useView, useBases]) store.subscribe(refresh)
// In a drag the next move comes just before the next frame, and one picture then serves both it and the result.
useResult.subscribe(() => (useView.getState().moving ? requestAnimationFrame(refresh) : refresh()))
