// "Settle" lets the probe run down to a local minimum of h, slowly enough to watch.
import { showsLocalMinima } from '../../drawing/model/probe'
import { someLayer } from '../../drawing/model/subject'
import { descentFrom, pointOnArc, type Arc } from '../../math/descent'
import { DEGREE, type Vec3 } from '../../math/vec3'
import { clamp } from '../../math/vector'
import { cameraOf } from '../../state/camera'
import type { Explorer } from '../../state/explorer'
import { currentSubject } from '../../state/picture'
import { setView } from '../../state/view'
import type { Cancel } from '../../worker/LatestRunner'

/** The time for a degree of the path, and the limits on the time for the whole path, in milliseconds. */
const MS_PER_DEGREE = 45
const TRAVEL_MS = { least: 900, most: 3200 }
/** The pause where the cap meets a further vector, and the limit on all the pauses together. */
const PAUSE_MS = { each: 450, most: 1350 }

/** Where the probe is at this time on its way along the arcs. Undefined once it has arrived. */
function placeAt(arcs: Arc[], milliseconds: number): Vec3 | undefined {
  const length = arcs.reduce((sum, arc) => sum + arc.length, 0)
  const msPerRadian = clamp((MS_PER_DEGREE * length) / DEGREE, TRAVEL_MS.least, TRAVEL_MS.most) / length
  const pause = Math.min(PAUSE_MS.each, PAUSE_MS.most / (arcs.length - 1))
  let left = milliseconds
  for (const arc of arcs) {
    const duration = arc.length * msPerRadian + (arc === arcs.at(-1) ? 0 : pause)
    if (left < duration) return pointOnArc(arc, Math.min(arc.length, left / msPerRadian))
    left -= duration
  }
  return undefined
}

/** The service that moves the probe. It stops as soon as anything else moves the probe or changes the set. */
export class Settler {
  private cancelFrame?: Cancel

  constructor(private readonly explorer: Explorer) {}

  start(): void {
    const { explorer } = this
    const { clock, page } = explorer.ports
    this.cancelFrame?.()
    const { set, units, probe } = currentSubject(explorer)
    const arcs = descentFrom(units, probe)
    const last = arcs.at(-1)
    if (!last) return
    const end = pointOnArc(last, last.length)
    cameraOf(explorer).bringIntoView(end)
    const startTime = clock.now()
    let placed = explorer.getState().view.probe
    const step = (): void => {
      const { view } = explorer.getState()
      const subject = currentSubject(explorer)
      const isShown = someLayer(subject, 'drawsProbe') && showsLocalMinima(subject)
      if (!isShown || subject.set !== set || view.probe !== placed || view.moving) return
      const place = page.prefersReducedMotion() ? undefined : placeAt(arcs, clock.now() - startTime)
      placed = [...(place ?? end)]
      setView(explorer, { probe: placed })
      if (place) this.cancelFrame = clock.atNextFrame(step)
    }
    step()
  }
}
