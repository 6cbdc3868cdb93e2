import { Suspense, useCallback, useEffect, useState, type ReactNode } from 'react'
import { ErrorBoundary } from 'react-error-boundary'
import { composeFigure } from '../../drawing/export/composeFigure'
import { PALETTES } from '../../drawing/model/palette'
import type { Projection } from '../../drawing/model/projection'
import { currentProjection } from '../../state/camera'
import { currentPicture, PictureSource } from '../../state/picture'
import { lazyPart } from '../kit/lazyPart'
import { useExplorer, usePage } from '../kit/useExplorer'
import { LiveFigure, type Painter } from './LiveFigure'

const Scene = lazyPart(() => import('../../drawing/webgl/Scene'))

/**
 * The wait before a new WebGL context is asked for. It doubles with each loss, so that a failing graphics card is not
 * asked again and again.
 */
const RECOVERY_MS = 500

/** Draws the picture as a flat figure, which needs neither three.js nor WebGL. Its labels lie over it, as they do over WebGL. */
const FLAT_PAINTER: Painter = {
  draw: (explorer, palette) =>
    composeFigure(currentPicture(explorer).picture, currentProjection(explorer), palette, { labels: false }),
}

function hasWebGl(): boolean {
  const context = document.createElement('canvas').getContext('webgl2')
  context?.getExtension('WEBGL_lose_context')?.loseContext()
  return context !== null
}

/** The flat figure. `isInterim` marks it as standing in until the WebGL scene is ready. */
function FlatFigure({ isInterim = false }: { isInterim?: boolean }): ReactNode {
  return (
    <div className="flat-figure" aria-busy={isInterim} data-testid="figure-scene">
      <LiveFigure painter={FLAT_PAINTER} withOmissions />
    </div>
  )
}

/** The scene in WebGL. Until its code has come and it has drawn a frame, the flat figure lies over it. */
function WebGlScene({ projection, onContextLost }: { projection: Projection; onContextLost: () => void }): ReactNode {
  const explorer = useExplorer()
  const palette = PALETTES[usePage((page) => page.theme)]
  const [hasDrawn, setHasDrawn] = useState(false)
  const onFirstFrame = useCallback(() => setHasDrawn(true), [])
  return (
    <>
      <Suspense>
        <Scene
          pictures={explorer.service(PictureSource)}
          projection={projection}
          palette={palette}
          onFirstFrame={onFirstFrame}
          onContextLost={onContextLost}
        />
      </Suspense>
      {!hasDrawn && <FlatFigure isInterim />}
    </>
  )
}

/** Draws the sphere or the circle: with three.js where WebGL works, and as a flat figure while it does not. */
export function Renderer({ projection }: { projection: Projection }): ReactNode {
  const [{ usable, losses }, setWebGl] = useState(() => ({ usable: hasWebGl(), losses: 0 }))
  const onContextLost = useCallback(() => setWebGl((before) => ({ usable: false, losses: before.losses + 1 })), [])
  useEffect(() => {
    if (usable || losses === 0) return
    const retry = (): void => setWebGl(hasWebGl() ? { usable: true, losses } : { usable: false, losses: losses + 1 })
    const timer = setTimeout(retry, RECOVERY_MS * 2 ** Math.min(losses - 1, 7))
    return () => clearTimeout(timer)
  }, [usable, losses])
  return (
    <div className="renderer" aria-hidden>
      {usable ? (
        <ErrorBoundary fallback={<FlatFigure />}>
          <WebGlScene projection={projection} onContextLost={onContextLost} />
        </ErrorBoundary>
      ) : (
        <FlatFigure />
      )}
    </div>
  )
}
