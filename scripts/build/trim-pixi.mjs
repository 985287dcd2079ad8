// Leaves out of the script-tag files the parts of Pixi that the kit can never reach. Each edit must
// find its place, so an update of Pixi fails the build here and not a page.
import { resolve, sep } from 'node:path';

const CANVAS_ONLY = {
  CanvasFilterSystem: ['filters/init', 'filters'],
  CanvasGraphicsPipe: ['scene/graphics/init', 'scene/graphics/canvas'],
  CanvasGraphicsContextSystem: ['scene/graphics/init', 'scene/graphics/canvas'],
  CanvasRendererTextSystem: ['scene/text/init', 'scene/text/canvas', 'CanvasTextSystem'],
};

const pixiFile = (name) => new RegExp(`pixi\\.js/lib/${name}\\.mjs$`);
const dropBody = (name) => [new RegExp(`^function ${name}\\(`, 'm'), `const ${name} = null;\nfunction _(`];

/** `[files, find, replace]`. */
const EDITS = [
  // These files have no `Assets`, and so no loader for Pixi's sprite sheets or compressed textures.
  [pixiFile('index'), "import './spritesheet/init.mjs';", ''],
  [/pixi\.js/, /import\('[^']*\/(browserAll|webworkerAll|WebGPURenderer)\.mjs'\)/g, '({})'],

  [pixiFile('.*/mapFormatToGlInternalFormat'), /\/\/ Compressed formats[^]*(?=^ {2}\};)/m, ''],
  [pixiFile('.*/GlTextureSystem'), 'compressed: glUploadCompressedTextureResource,', ''],

  // Nor do they export a source with six faces.
  [pixiFile('.*/GlTextureSystem'), 'cube: createGlUploadCubeTextureResource(baseUploaders)', ''],
  [pixiFile('.*/GlTextureSystem'), /^ {2}_initEmptyTextureCube\([^]*?^ {2}\}$/m, ''],

  // It holds a small video, and only pages with a video need it.
  [
    pixiFile('.*/VideoSource'),
    /^import \{ detectVideoAlphaMode \} from (.*);$/m,
    (_, path) =>
      `const detectVideoAlphaMode = () => import(${path}).then((it) => it.detectVideoAlphaMode(), () => 'premultiply-alpha-on-upload');`,
  ],
  // Only a shader with a mistake needs it.
  [
    pixiFile('.*/generateProgram'),
    /^import \{ logProgramError \} from (.*);$/m,
    (_, path) =>
      `const logProgramError = (...all) => import(${path}).then((it) => it.logProgramError(...all));`,
  ],
  // For this one line, text would take all the 2D renderer's helpers.
  [
    pixiFile('.*/getCanvasFillStyle'),
    'canvasUtils.applyPatternTransform(pattern, fillPattern.transform, false);',
    'fillPattern.transform && pattern.setTransform((({ a, b, c, d, tx, ty }) => ({ a, b, c, d, e: tx, f: ty }))(fillPattern.transform));',
  ],

  [
    pixiFile('color/Color'),
    /^import .* from 'colord';[^]*^extend\(\[namesPlugin\]\);/m,
    `import { colord } from ${JSON.stringify(resolve('scripts/build/browser-colord.js'))};`,
  ],
  [pixiFile('.*/HelloSystem'), 'if (options.hello)', 'if (false)'],

  // These files have no pipe for meshes.
  [pixiFile('.*/WebGLRenderer'), ' GlMeshAdaptor, ', ' '],

  // The kit starts the renderer, and asks for no back buffer. That system also ends each pass.
  [
    pixiFile('.*/GlBackBufferSystem'),
    /^ {2}(init|renderStart|destroy|_getBackBufferTexture)\([^]*?^ {2}\}$/gm,
    '',
  ],
  [pixiFile('.*/GlBackBufferSystem'), /(?<=renderTarget\.finishRenderPass\(\);)[^]*?(?=^ {2}\}$)/m, ''],
  [pixiFile('.*/GlBackBufferSystem'), /(?<=^const bigTriangleGeometry = )/m, 'void 0 && '],

  // Long advice on classes that these files do not export keeps only its start.
  [
    /pixi\.js/,
    /(["`])(\[(?:RenderTarget\w*|GlShaderSystem|GlRenderTarget\w*)\] (?:(?!\1).){80,})\1/g,
    (_, _quote, text) => JSON.stringify(`${text.split('${')[0].slice(0, 64)}…`),
  ],

  // Descriptions, for a debugger, of two classes that only the renderer holds.
  [pixiFile('.*/(State|TextureUvs)'), /^ {2}toString\(\) \{[^]*?^ {2}\}$/m, ''],

  // Advice on Pixi's old names, most of which these files do not export.
  [/pixi\.js/, /(?<=^\s+)deprecation\(/gm, 'void 0 && ('],

  // Old names for its one collector of garbage.
  [pixiFile('.*/SharedSystems'), /^ {2}(Texture|Renderable)GCSystem,$/gm, ''],

  // The particles' buffer goes with their chunk.
  [pixiFile('unsafe-eval/init'), /Object\.assign\(ParticleBuffer\.prototype, \{[^}]*\}\);/, ''],
  [
    pixiFile('.*/ParticleBuffer'),
    /^import \{ generateParticleUpdateFunction \} from .*$/m,
    "import { generateParticleUpdatePolyfill as generateParticleUpdateFunction } from '../../../unsafe-eval/particle/generateParticleUpdatePolyfill.mjs';",
  ],

  // Nothing draws with WebGPU. A shader that has no program for it works in WebGL as before.
  [/pixi/, /(?<=[=:] )(?=(GpuProgram\.from|compileHighShaderGpuProgram)\()/g, 'void 0 && '],
  [pixiFile('.*/localUniformBit'), /(?<=^const localUniformBitGroup2 = )/m, 'void 0 && '],
  [pixiFile('.*/autoDetectRenderer'), 'await isWebGPUSupported()', 'false'],
  [pixiFile('unsafe-eval/init'), /Object\.assign\(GpuUboSystem\.prototype, \{[^}]*\}\);/, ''],

  // `pixi.js/unsafe-eval` replaces these generators of code.
  [pixiFile('.*/generateUniformsSync'), ...dropBody('generateUniformsSync')],
  [pixiFile('.*/GenerateShaderSyncCode'), ...dropBody('generateShaderSyncCode')],
  [pixiFile('.*/createUboSyncSTD40'), ...dropBody('createUboSyncFunctionSTD40')],
  [pixiFile('.*/uniformParsers'), /^ {4}(ubo|uniform): `[^`]*`,?$/gm, ''],
  // It also replaces the checks that such code can run.
  [
    pixiFile('.*/(AbstractRenderer|UboSystem)'),
    /(?<=^ {2}_(unsafeEval|system)Check\(\) \{$)[^]*?(?=^ {2}\}$)/m,
    '',
  ],

  // The 2D renderer is a lazy chunk. Its pipes go with it.
  ...Object.entries(CANVAS_ONLY).flatMap(([name, [registrar, folder, file = name]]) => [
    [pixiFile(registrar), new RegExp(`(?<=extensions\\.add\\(.*)(, )?\\b${name}\\b`), ''],
    [
      pixiFile('.*/CanvasRenderer'),
      /^(?=class CanvasRenderer)/m,
      `import { ${name} } from '../../../${folder}/${file}.mjs';\nextensions.add(${name});\n`,
    ],
  ]),

  // Comments and indentation in shaders.
  [
    /pixi.*\.(frag|vert)\.mjs$/,
    /(?<=^var \w+ = )".*"(?=;$)/m,
    (source) =>
      JSON.stringify(
        JSON.parse(source)
          .replace(/\/\/.*/g, '')
          .replace(/\s*\n\s*/g, '\n'),
      ),
  ],
];

export function trimPixi() {
  const unused = new Set(EDITS);
  return {
    name: 'trim-pixi',
    transform(source, id) {
      const path = id.replaceAll(sep, '/');
      let code = source;
      for (const edit of EDITS) {
        const [files, find, replace] = edit;
        const edited = files.test(path)
          ? code.replace(find, typeof replace === 'string' ? () => replace : replace)
          : code;
        if (edited !== code) unused.delete(edit);
        code = edited;
      }
      return code === source ? undefined : code;
    },
    buildEnd(error) {
      if (error) return;
      for (const [files, find] of unused) this.error(`Pixi has changed: found no ${find} in ${files}.`);
    },
  };
}
