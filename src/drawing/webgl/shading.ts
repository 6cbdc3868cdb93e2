// What the materials of the scene share: the order of painting, colours, uniforms and the opening lines of their
// shaders.
import { DoubleSide, ShaderMaterial, type IUniform, type ShaderMaterialParameters } from 'three'
import { LIGHT } from '../model/depth/solids'
import { channels, DASH, HATCH, type Palette } from '../model/palette'
import type { Tone } from '../model/types'

/** The order of painting. It is fixed, so that translucent things never swap as the camera turns. */
export const PAINT_ORDER = {
  surface: 0,
  regions: 1,
  balls: 2,
  faces: 3,
  farArrows: 4,
  farMarks: 5,
  lines: 6,
  nearArrows: 7,
  nearMarks: 8,
}

type Rgb = [number, number, number]

const rgbCache = new Map<string, Rgb>()

/**
 * A hex colour as sRGB channels from 0 to 1. The shaders write these unconverted, so the scene's colours equal the
 * page's.
 */
export function rgb(hex: string): Rgb {
  const known = rgbCache.get(hex) ?? (channels(hex).map((channel) => channel / 255) as Rgb)
  rgbCache.set(hex, known)
  return known
}

export const toneRgb = (palette: Palette, tone: Tone): Rgb => rgb(palette[tone])

/** The uniforms that every material has. The `Viewpoint` component of the scene keeps them current. */
export const sharedUniforms = {
  /** The size of a CSS pixel, in radii of the sphere. */
  pixel: { value: 0.01 },
  /** The number of device pixels across a CSS pixel. */
  pixelRatio: { value: 1 },
  /** The factor on line widths and marks, which is above 1 for a projector. */
  emphasis: { value: 1 },
  /** True for a picture in 2D. */
  isFlat: { value: false },
}

const PRELUDE = /* glsl */ `
  uniform float pixel, pixelRatio, emphasis;
  uniform bool isFlat;
  const vec3 LIGHT = vec3(${LIGHT.join()});
  const vec2 DASH = vec2(${DASH.join()});
  vec3 toView(vec3 world) { return mat3(viewMatrix) * world; }
  // 1 where a distance in CSS pixels is positive, with a smooth edge one device pixel wide.
  float cover(float pixels) { return clamp(pixels * pixelRatio + 0.5, 0.0, 1.0); }
  float dash(float pixels) {
    return cover(emphasis * (0.5 * DASH.x - abs(mod(pixels / emphasis + 0.5 * DASH.y, DASH.x + DASH.y) - 0.5 * (DASH.x + DASH.y))));
  }
  // The strength of the far side's hatching at a spot of the screen, which is given in radii from the sphere's centre.
  float hatching(vec2 spot) {
    const float SPACING = ${HATCH.spacing.toFixed(1)};
    float across = abs(fract((spot.x - spot.y) * (0.7071 / (pixel * emphasis * SPACING))) - 0.5) * SPACING;
    return ${HATCH.strength} * cover(emphasis * (0.5 - across));
  }
`
const VERTEX_PRELUDE = /* glsl */ `
  vec4 toClip(vec3 view) { return projectionMatrix * vec4(view + viewMatrix[3].xyz, 1.0); }
`

/**
 * An unlit material, blended in the order of painting. Its shaders must not declare a varying `flat`, which Apple's
 * graphics cards emulate slowly. A value that is constant over a triangle is given to all three corners instead, and
 * may then arrive with a rounding error.
 */
export function unlitMaterial(
  vertex: string,
  fragment: string,
  uniforms: Record<string, IUniform> = {},
  more: ShaderMaterialParameters = {},
): ShaderMaterial {
  return new ShaderMaterial({
    vertexShader: PRELUDE + VERTEX_PRELUDE + vertex,
    fragmentShader: PRELUDE + fragment,
    uniforms: { ...sharedUniforms, ...uniforms },
    side: DoubleSide,
    forceSinglePass: true,
    transparent: true,
    depthTest: false,
    depthWrite: false,
    ...more,
  })
}
