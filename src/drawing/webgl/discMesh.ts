import { CircleGeometry, Mesh, type BufferGeometry, type IUniform, type ShaderMaterial } from 'three'
import { flatMaterial } from './shading'

const VERTEX = /* glsl */ `
  uniform float radius;
  varying vec2 spot;
  void main() {
    spot = position.xy * (1.0 + 3.0 * pixel / radius);
    gl_Position = toClip(vec3(spot * radius, 0.0));
  }
`
const FRAGMENT = /* glsl */ `
  uniform float radius;
  varying vec2 spot;
  // In pixels, positive inside.
  float fromOutline() { return (1.0 - length(spot)) * radius / pixel; }
  vec3 nearPoint() { return vec3(spot, sqrt(max(0.0, 1.0 - dot(spot, spot)))); }
`

/** A disc that faces the viewer. In an orthographic view each of its pixels gives the exact point of a sphere. */
export function discMesh(fragment: string, uniforms: Record<string, IUniform>): Mesh<BufferGeometry, ShaderMaterial> {
  const material = flatMaterial(VERTEX, FRAGMENT + fragment, { radius: { value: 1 }, ...uniforms })
  return new Mesh(new CircleGeometry(1.01, 32), material)
}
