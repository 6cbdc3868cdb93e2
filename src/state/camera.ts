// Where the set is seen from: the camera of the sphere, the centre of the map, and the projection that follows from them.
import { ZOOM_RANGE, type Camera } from '../document/view'
import { cameraAt, chooseView, clearestTie, USUAL_CAMERA } from '../drawing/model/chooseView'
import {
  angleBetweenFrames,
  cameraFrame,
  FLAT_FRAME,
  frameBetween,
  makeProjection,
  mapProjection,
  recentre,
  rotateInPlane,
  towardOf,
  type Frame,
  type Projection,
} from '../drawing/model/projection'
import { tangentTowards } from '../drawing/model/shapes'
import { bodyFor, isAboutSolution, mapCentreOf, MAX_ARROWS, someLayer } from '../drawing/model/subject'
import { angleOf, DEGREE, dot3, toVec3, type Vec3 } from '../math/vec3'
import { clamp } from '../math/vector'
import type { Cancel } from '../worker/LatestRunner'
import { watch, type Explorer, type State } from './explorer'
import { isAnswerHidden } from './hiddenAnswer'
import { currentSubject, onPictureChange } from './picture'
import { currentResult, nearestCosineVector } from './result'
import { choiceOfView, savedView } from './savedView'
import { layersOn, setView, shownBasis, shownSingular, type View } from './view'

const GLIDE_MS = 450
/** The largest angle from the viewer at which a direction is well in view. */
const IN_VIEW = 55 * DEGREE

/** A view that the user has turned by more than this no longer tells where the cap is. */
const OWN_VIEW = 15 * DEGREE

/** The time in which the map covers 63% of what is left of its way. A goal that keeps moving is then followed smoothly. */
const MAP_LAG_MS = 80
/** The angle, in radians, at which the map has arrived. It is less than a pixel. */
const MAP_ARRIVED = 0.004

/** The same angle between −180° and 180°. */
const wrapDegrees = (angle: number): number => angle - 360 * Math.round(angle / 360)

/** Whether the large picture is the map. From R⁴ on there is no other. */
export const showsMap = ({ set, view }: State): boolean =>
  set.dimension > 3 || (set.dimension === 3 && view.large === 'map')

/** Everything that `projectionOf` depends on. */
export function projectionInputs(state: State): unknown[] {
  const { set, view, page, mapFrame } = state
  return [set.dimension, view.camera, view.large, page.presenting, page.viewport, showsMap(state) && mapFrame]
}

/** The projection of the large picture. */
export function projectionOf(state: State): Projection {
  const { set, view, page, mapFrame } = state
  const side = Math.min(page.viewport.width, page.viewport.height)
  const emphasis = Math.max(0.8, page.presenting ? side / 440 : Math.min(1.3, side / 580))
  if (!showsMap(state)) return makeProjection(view.camera, bodyFor(set.dimension), page.viewport, emphasis)
  return mapProjection(set.dimension > 3 ? FLAT_FRAME : mapFrame, page.viewport, view.camera.zoom, emphasis)
}

export const currentProjection = (explorer: Explorer): Projection => projectionOf(explorer.getState())

/** Where the map should be: centred on the cap, and turned like the sphere, so that the two can be read side by side. */
export function mapGoal(explorer: Explorer): Frame | undefined {
  const subject = currentSubject(explorer)
  if (subject.units.dimension !== 3) return undefined
  const u = mapCentreOf(subject)
  const { camera } = explorer.getState().view
  // A map that stayed where it is would point to u*.
  if (!u) return subject.answerHidden ? cameraFrame(camera) : undefined
  // From the front, the way to the very back of the sphere would swing the map round at the least orbit.
  const isAtBack = dot3(toVec3(u), towardOf(camera)) <= -0.5
  const fromBehind = { ...camera, azimuth: camera.azimuth + 180, elevation: -camera.elevation }
  return recentre(cameraFrame(isAtBack ? fromBehind : camera), toVec3(u))
}

/** Makes the map glide to its goal whenever that moves. In a drag it holds still. */
export function keepMapCentred(explorer: Explorer): void {
  const { clock, page } = explorer.ports
  let isGliding = false

  function glide(lastTime: number): void {
    isGliding = false
    const { view, mapFrame } = explorer.getState()
    const goal = view.moving ? undefined : mapGoal(explorer)
    if (!goal) return
    const angleLeft = angleBetweenFrames(mapFrame, goal)
    if (angleLeft < 1e-7) return
    if (angleLeft < MAP_ARRIVED || page.prefersReducedMotion()) return explorer.setState({ mapFrame: goal })
    const now = clock.now()
    isGliding = true
    clock.atNextFrame(() => glide(now))
    const share = 1 - Math.exp((lastTime - now) / MAP_LAG_MS)
    if (now > lastTime + 1) explorer.setState({ mapFrame: frameBetween(mapFrame, goal, share) })
  }

  function startGlide(): void {
    if (!isGliding) glide(clock.now())
  }

  onPictureChange(explorer, startGlide)
  watch(explorer, ({ view }) => [view.camera, view.moving], startGlide)
}

/** The service that moves the camera: at the user's request, to a set that is opened, and to a cap that comes on show. */
export class CameraControl {
  private cancelGlide?: Cancel
  /** Whether a set has been opened whose cap is not known yet. */
  private isAwaitingCap = false
  /** The camera as it was when the user began to turn it. */
  private beforeTurning?: Camera

  constructor(private readonly explorer: Explorer) {}

  start(): void {
    watch(
      this.explorer,
      (state) => {
        const { set, view } = state
        const facedLayers = layersOn(state).flatMap(({ name, capToFace }) => (capToFace ? name : []))
        const chosen = [shownBasis(state), shownSingular(state), view.chosenVector]
        const shownCap = [...chosen, facedLayers].join(' ')
        return [view.opening, set.dimension, shownCap, isAnswerHidden(state), state.result.solved, view.moving]
      },
      ([opening, dimension, shownCap, isHidden], [openingBefore, dimensionBefore, shownCapBefore, wasHidden]) => {
        if (opening !== openingBefore) this.awaitCap()
        else if (dimension !== dimensionBefore) this.startNewDimension()
        else if (this.isAwaitingCap) this.chooseViewIfCapIsKnown()
        else if (isHidden && !wasHidden) this.turnFromAnswer()
        else if (wasHidden && !isHidden) this.turnToAnswer()
        else if (shownCap !== shownCapBefore) this.followCap()
      },
    )
    this.awaitCap()
  }

  /** Turns the camera by these angles, in degrees. */
  orbitBy(azimuthChange: number, elevationChange: number): void {
    const { azimuth, elevation, zoom } = this.view.camera
    if (this.view.cameraSetBy !== 'user') this.beforeTurning = this.view.camera
    this.stopGlide()
    setView(this.explorer, {
      camera: {
        azimuth: wrapDegrees(azimuth + azimuthChange),
        elevation: clamp(elevation + elevationChange, -90, 90),
        zoom,
      },
      cameraSetBy: 'user',
    })
  }

  zoomBy(factor: number): void {
    const { camera, cameraSetBy } = this.view
    this.stopGlide()
    setView(this.explorer, {
      camera: { ...camera, zoom: clamp(camera.zoom * factor, ZOOM_RANGE.min, ZOOM_RANGE.max) },
      cameraSetBy: cameraSetBy === 'user' ? 'user' : 'request',
    })
  }

  /** Turns to a cap that has just come on show, unless the user has turned the camera. */
  followCap(): void {
    const { set, view } = this.explorer.getState()
    if (this.isAwaitingCap || view.moving || view.cameraSetBy === 'user' || set.dimension !== 3) return
    this.glideTo(this.nearestClearView(false))
  }

  /** Turns until the cap is seen head on. */
  faceCap(): void {
    if (this.explorer.getState().set.dimension !== 3) return
    setView(this.explorer, { cameraSetBy: 'request' })
    this.glideTo(this.nearestClearView(true))
  }

  /** Turns just far enough to have a direction on the near side, clear of the outline. */
  bringIntoView(direction: Vec3): void {
    const state = this.explorer.getState()
    const { camera } = state.view
    const toward = towardOf(camera)
    const shortfall = angleOf(dot3(direction, toward)) - IN_VIEW
    if (state.set.dimension !== 3 || showsMap(state) || shortfall <= 0) return
    const turned = rotateInPlane(toward, toward, tangentTowards(toward, direction), shortfall)
    this.glideTo(cameraAt(turned, camera, camera.zoom))
  }

  /** Goes back to the view in which the set would be opened. It then counts as opened, so its link needs no camera. */
  reset(): void {
    const { explorer } = this
    setView(explorer, { cameraSetBy: 'explorer' })
    this.glideTo(chooseView(currentSubject(explorer), USUAL_CAMERA), () =>
      setView(explorer, { opening: { capNear: savedView(explorer.getState()).capNear } }),
    )
  }

  /** Of the caps that tie, shows the next (1) or the previous (−1). */
  stepCap(step: number): void {
    const cosineVectors = this.explorer.getState().result.solved?.analysis.cosineVectors
    if (!cosineVectors) return
    const shown = nearestCosineVector(cosineVectors, this.view.capNear)
    setView(this.explorer, { capNear: cosineVectors[(shown + step + cosineVectors.length) % cosineVectors.length].u })
    this.followCap()
  }

  stopGlide(): void {
    this.cancelGlide?.()
  }

  private get view(): View {
    return this.explorer.getState().view
  }

  /** Goes to a view that does not depend on the answer, unless the user has turned well away from the one that did. */
  private turnFromAnswer(): void {
    const { set, view } = this.explorer.getState()
    const turn = angleOf(dot3(towardOf(view.camera), towardOf(this.beforeTurning ?? view.camera)))
    if ((view.cameraSetBy === 'user' && turn > OWN_VIEW) || set.dimension !== 3) return
    if (view.cameraSetBy === 'user') setView(this.explorer, { cameraSetBy: 'request' })
    this.glideTo(chooseView(currentSubject(this.explorer), USUAL_CAMERA))
  }

  /** Turns to the cap that is revealed. A view of the user's, or of the probe, is changed only as far as u* needs. */
  private turnToAnswer(): void {
    const subject = currentSubject(this.explorer)
    const u = isAboutSolution(subject) ? subject.solution?.u : undefined
    if (u && (this.view.cameraSetBy === 'user' || someLayer(subject, 'drawsProbe'))) this.bringIntoView(toVec3(u))
    else this.followCap()
  }

  private awaitCap(): void {
    this.stopGlide()
    this.isAwaitingCap = true
    this.chooseViewIfCapIsKnown()
  }

  /** A camera and a cap suit one dimension, so they are chosen afresh. The side that the user has turned to is kept. */
  private startNewDimension(): void {
    const { camera, cameraSetBy } = this.view
    setView(this.explorer, {
      camera: { ...camera, zoom: 1 },
      cameraSetBy: cameraSetBy === 'user' ? 'user' : 'explorer',
      capNear: undefined,
      opening: { capNear: undefined },
      firstChoice: undefined,
    })
  }

  /** Gives an opened set its first view. If a camera came with it and no cap, the clearest of the caps that tie is shown. */
  private chooseViewIfCapIsKnown(): void {
    const { explorer } = this
    const { cameraSetBy, camera, capNear, moving } = this.view
    if (moving) {
      this.isAwaitingCap = false
      // The user has begun to drag in the view that was there, which no opening would choose.
      return setView(explorer, { firstChoice: [] })
    }
    const subject = currentSubject(explorer)
    const solved = currentResult(explorer.getState())
    // The direction that comes with a bound is only the best so far, and the true cap may be anywhere.
    const isCapKnown = solved && (solved.analysis.exact || subject.units.dimension > 3)
    if (!isCapKnown && !subject.trial) return
    this.isAwaitingCap = false
    explorer.batch(() => {
      if (cameraSetBy === 'explorer') setView(explorer, { camera: chooseView(subject, USUAL_CAMERA) })
      else if (!capNear) setView(explorer, { capNear: clearestTie(subject, camera) })
      setView(explorer, { firstChoice: choiceOfView(explorer.getState()) })
      const mapFrame = mapGoal(explorer)
      if (mapFrame) explorer.setState({ mapFrame })
    })
  }

  private nearestClearView(headOn: boolean): Camera {
    const subject = currentSubject(this.explorer)
    const { camera } = this.view
    const chosen = chooseView(subject, camera, headOn)
    // Only a large set's zoom depends on its cap.
    return subject.units.size > MAX_ARROWS ? chosen : { ...chosen, zoom: camera.zoom }
  }

  private glideTo(target: Camera, onArrival?: () => void): void {
    const { explorer } = this
    const { clock, page } = explorer.ports
    this.stopGlide()
    function arrive(): void {
      setView(explorer, { camera: target })
      onArrival?.()
    }
    if (page.prefersReducedMotion()) return arrive()
    const from = this.view.camera
    const startTime = clock.now()
    const drawFrame = (): void => {
      if (this.view.moving) return
      const time = (clock.now() - startTime) / GLIDE_MS
      if (time >= 1) return arrive()
      const eased = time * time * (3 - 2 * time)
      setView(explorer, {
        camera: {
          azimuth: from.azimuth + eased * wrapDegrees(target.azimuth - from.azimuth),
          elevation: from.elevation + eased * (target.elevation - from.elevation),
          zoom: from.zoom * (target.zoom / from.zoom) ** eased,
        },
      })
      this.cancelGlide = clock.atNextFrame(drawFrame)
    }
    this.cancelGlide = clock.atNextFrame(drawFrame)
  }
}

export const cameraOf = (explorer: Explorer): CameraControl => explorer.service(CameraControl)
