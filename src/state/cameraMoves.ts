import { type Camera, DEFAULT_VIEW, ZOOM_RANGE } from '../document/view'
import type { Vec3 } from '../drawing/model/types'
import { DEGREE } from '../math/vec3'
import { setView, useView } from './viewStore'

const GLIDE_MS = 450
let glideFrame = 0
/** Where "Reset view" goes: the viewpoint that the current set opened with. */
let home = DEFAULT_VIEW.camera

const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(high, value))
const wrapDegrees = (angle: number): number => angle - 360 * Math.round(angle / 360)

export function stopGlide(): void {
  cancelAnimationFrame(glideFrame)
}

export function setHome(camera: Camera): void {
  stopGlide()
  home = camera
}

export function orbitBy(azimuthChange: number, elevationChange: number): void {
  const { azimuth, elevation, zoom } = useView.getState().camera
  stopGlide()
  setView({
    camera: {
      azimuth: wrapDegrees(azimuth + azimuthChange),
      elevation: clamp(elevation + elevationChange, -90, 90),
      zoom,
    },
  })
}

export function zoomBy(factor: number): void {
  const { camera } = useView.getState()
  stopGlide()
  setView({ camera: { ...camera, zoom: clamp(camera.zoom * factor, ZOOM_RANGE.min, ZOOM_RANGE.max) } })
}

function glideTo(target: Camera): void {
  stopGlide()
  if (matchMedia('(prefers-reduced-motion: reduce)').matches) return setView({ camera: target })
  const from = useView.getState().camera
  const start = performance.now()
  const frame = (): void => {
    const time = (performance.now() - start) / GLIDE_MS
    if (time >= 1) return setView({ camera: target })
    const eased = time * time * (3 - 2 * time)
    setView({
      camera: {
        azimuth: from.azimuth + eased * wrapDegrees(target.azimuth - from.azimuth),
        elevation: from.elevation + eased * (target.elevation - from.elevation),
        zoom: from.zoom + eased * (target.zoom - from.zoom),
      },
    })
    glideFrame = requestAnimationFrame(frame)
  }
  frame()
}

export function face([x, y, z]: Vec3): void {
  const { azimuth, zoom } = useView.getState().camera
  const level = Math.hypot(x, y)
  glideTo({
    azimuth: level > 1e-9 ? Math.atan2(y, x) / DEGREE : azimuth,
    elevation: Math.atan2(z, level) / DEGREE,
    zoom,
  })
}

export const resetView = (): void => glideTo(home)
