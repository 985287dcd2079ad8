// Pixi's own ColorMatrixFilter brings 3 KB of presets and WebGPU code, which a bundler cannot drop.
import { defaultFilterVert, Filter, GlProgram } from 'pixi.js';

const FRAGMENT = `in vec2 vTextureCoord;
out vec4 finalColor;
uniform sampler2D uTexture;
uniform mat4 uFactors;
uniform vec4 uOffsets;

void main() {
  vec4 color = texture(uTexture, vTextureCoord);
  if (color.a > 0.0) color.rgb /= color.a;
  vec4 result = color * uFactors + uOffsets;
  finalColor = vec4(result.rgb * result.a, result.a);
}`;

/** A filter for a colour matrix of four rows, each with four factors and an offset. */
export function matrixFilter(matrix: readonly number[]): Filter {
  const isOffset = (index: number): boolean => index % 5 === 4;
  return new Filter({
    glProgram: GlProgram.from({ vertex: defaultFilterVert, fragment: FRAGMENT, name: 'color-matrix' }),
    resources: {
      matrix: {
        uFactors: { type: 'mat4x4<f32>', value: new Float32Array(matrix.filter((_, i) => !isOffset(i))) },
        uOffsets: { type: 'vec4<f32>', value: new Float32Array(matrix.filter((_, i) => isOffset(i))) },
      },
    },
  });
}
