import type { ReactNode } from 'react'
import { useFromProjection } from '../../state/currentProjection'
import { useLocks } from '../../state/locks'
import { usePicture } from '../../state/pictureStore'
import { Prose } from '../common/Prose'
import { keepFitted } from '../common/keepFitted'
import { captionOf } from './captionText'

const SMALLEST_PERCENT = 70

/** The caption's height is fixed, so a sentence that is too long for it, or its translation, is set in smaller type. */
function shrinkToFit(box: HTMLElement): void {
  const sentence = box.firstElementChild as HTMLElement
  sentence.style.fontSize = ''
  for (let percent = 95; percent >= SMALLEST_PERCENT && sentence.offsetHeight > box.clientHeight; percent -= 5) {
    sentence.style.fontSize = `${percent}%`
  }
}

const keepInBox = keepFitted(shrinkToFit)

/** The sentence above the picture. */
export function Caption(): ReactNode {
  const draggable = useLocks(({ locks }) => !locks?.whole)
  const caption = useFromProjection((projection) => captionOf(usePicture.getState().subject, projection, draggable))
  return <CaptionBox>{caption}</CaptionBox>
}

export function CaptionBox({ children }: { children: string }): ReactNode {
  return (
    <p ref={keepInBox} className="caption">
      <span>
        <Prose>{children}</Prose>
      </span>
    </p>
  )
}
