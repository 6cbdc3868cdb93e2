// The layer that shows a negative gradient, which the user can drag, and the vectors that are descent directions for it.
import type { ReactNode } from 'react'
import { probePart, readProbe } from '../../drawing/model/probe'
import { exactValue, shows } from '../../drawing/model/subject'
import { defineLayer } from '../../state/feature'
import { cosineText, countText, namesText } from '../../ui/kit/format'
import { Prose } from '../../ui/kit/Prose'
import { usePicture } from '../../ui/kit/useExplorer'

function descendingText(count: number): string {
  if (count > 1) return `${countText(count)} vectors are descent directions`
  return `${count === 1 ? 'One' : 'No'} vector is a descent direction`
}

function ProbeSentence(): ReactNode {
  const text = usePicture(({ subject }) => {
    if (subject.units.size === 0) return ''
    const { descending, best, cosine } = readProbe(subject.units, subject.probe)
    const value = exactValue(subject)
    const count = descendingText(descending.length)
    const bound =
      value === undefined || !shows(subject, 'measure') ? '' : `, which is at least $cm =$ ${cosineText(value)}`
    return `${count}. The nearest to $−∇f$ is ${namesText([best], subject.rows)}, with cosine **${cosineText(cosine)}**${bound}.`
  })
  return (
    <p className="reading" data-testid="probe-reading">
      <Prose linksTerms>{text}</Prose>
    </p>
  )
}

export const probe = defineLayer({
  name: 'probe',
  title: 'Probe',
  order: 5,
  explanation:
    'Drag $−∇f$, the direction in which some function $f$ falls fastest. The vectors less than 90° from it get a ring.',
  needsGeometry: false,
  drawsProbe: true,
  draw: probePart,
  Reading: ProbeSentence,
})
