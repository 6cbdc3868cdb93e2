import { useRef, useState, type ReactNode } from 'react'
import { insetLayout } from '../../drawing/model/insetLayout'
import { usePicture } from '../../state/pictureStore'
import { useLayout } from '../common/useMedia'
import { Inset } from './Inset'
import { useSize } from './useSize'
import { Viewport } from './Viewport'

/** The large picture, and in R³ the other one in its corner where there is room. */
export function Pictures(): ReactNode {
  const element = useRef<HTMLDivElement>(null)
  const [size, setSize] = useState({ width: 0, height: 0 })
  const hasTwo = usePicture(({ picture }) => picture.body === 'sphere')
  const onPhone = useLayout() === 'phone'
  useSize(element, setSize)
  const inset = hasTwo && !onPhone ? insetLayout(size) : undefined
  return (
    <div ref={element} className="pictures">
      {size.width > 0 && <Viewport right={inset?.right ?? 0} top={inset?.top ?? 0} />}
      {inset && <Inset side={inset.side} />}
    </div>
  )
}
