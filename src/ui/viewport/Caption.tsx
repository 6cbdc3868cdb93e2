import type { ReactNode } from 'react'
import type { Subject } from '../../drawing/model/subject'
import { usePicture } from '../../state/pictureStore'
import { basisText, countText, namesText } from '../common/format'
import { Prose } from '../common/Prose'
import { CROWD } from './handles'

function captionOf({ units, rows, solution, trial, maxDots }: Subject): string {
  const { dimension, size } = units
  const gap = dimension === 2 ? 'arc' : 'cap'
  if (trial) {
    const basis = `The basis ${basisText(trial.indices.map((index) => rows[index]))}`
    if (trial.line < 3)
      return `${basis} lies on the rim of exactly one ${gap} smaller than a ${dimension === 2 ? 'semicircle' : 'hemisphere'}, centred on $u_B$.`
    return trial.inside.length > 0
      ? `${basis} has ${namesText(trial.inside, rows, 4)} **inside its ${gap}**, so $u_B$ is served better than $γ_B$ says.`
      : `${basis} has an **empty ${gap}**, ${solution?.spanning === false ? 'but the set does not span, so the worst direction lies elsewhere' : 'so $u_B$ is a candidate for the worst direction'}.`
  }
  if (size > maxDots) {
    return `All ${countText(size)} vectors count in the result, but **only ${countText(maxDots)} of them are drawn**, so other gaps look wider than they are.`
  }
  if (dimension > 3) {
    const empty = solution?.spanning === false ? 'It reaches 90°, so the set **does not span**.' : 'Its radius is $θ$.'
    return `Each vector stands at its **true angle** from $u^*$; its bearing means nothing. The shaded cap is empty. ${empty}`
  }
  if (solution?.spanning === false) {
    const [half, edge] = dimension === 2 ? ['half-plane', 'line'] : ['half-space', 'plane']
    return `This set **does not positively span**: the ${half} on the $u^*$ side of the dashed ${edge} has no vector in it.`
  }
  const radius = dimension === 2 ? 'half the widest arc' : 'the radius of the largest cap'
  const invitation = size > CROWD ? '**Click a dot, then drag it.**' : '**Drag an arrow’s tip** to change it.'
  return `The **cosine measure** is $cos θ$, where $θ$ is ${radius} with no vector inside. ${invitation}`
}

/** One sentence on what the picture shows. */
export function Caption(): ReactNode {
  return (
    <p className="caption">
      <span>
        <Prose>{usePicture(({ subject }) => captionOf(subject))}</Prose>
      </span>
    </p>
  )
}
