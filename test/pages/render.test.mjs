// The render command, as a shell runs it.
import assert from 'node:assert/strict';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, it } from 'node:test';
import { setTimeout as delay } from 'node:timers/promises';
import { isFlat } from '../../dist/cli/render/flat.js';
import { Page } from '../../dist/delivery/page/page.js';
import { ROOT } from '../../scripts/static-server.mjs';
import { SLIDE, assertNear, edgeOf, framesOf, soundOf, tone } from '../support/films.mjs';

const top = mkdtempSync(join(tmpdir(), 'render-'));
const temporary = join(top, 'tmp');
mkdirSync(temporary);
after(() => rmSync(top, { recursive: true }));
let count = 0;

function folderWith(files) {
  const folder = join(top, `work ${count++}`);
  mkdirSync(folder);
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

function start(cwd, line, env) {
  const args = [join(ROOT, 'bin/scene-player.mjs'), 'render', ...line.split(' ')];
  const child = spawn(process.execPath, args, { cwd, env: { ...process.env, TMPDIR: temporary, ...env } });
  const run = { child, output: '' };
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (run.output += text));
  run.ended = once(child, 'close').then(([code]) => Object.assign(run, { code }));
  return run;
}

const render = (...args) => start(...args).ended;
const scene = (inside, attributes = '') =>
  `<scene-player width="160" height="96"><scene-timeline ${attributes}>${inside}</scene-timeline></scene-player>`;
const browsersLeft = () =>
  String(execFileSync('ps', ['-ww', '-eo', 'args']))
    .split('\n')
    .filter((line) => line.includes(temporary));

it('makes a film of a fragment, with its files, and shows its progress', async () => {
  const beep = '<scene-clip at="500"><scene-audio src="a tone.wav"></scene-audio></scene-clip>';
  const folder = folderWith({
    'page.html': scene(SLIDE + beep, 'autoplay controls'),
    'a tone.wav': tone(0.2),
  });
  const { code, output } = await render(folder, 'page.html');
  assert.equal(code, 0, output);
  assert.match(output, /#\] 100%\nWrote page.mp4/);
  const file = join(folder, 'page.mp4');
  assert.deepEqual(
    framesOf(file).map((frame) => edgeOf(frame, 20)),
    Array.from({ length: 30 }, (_, i) => 4 * i),
  );
  assertNear(soundOf(file).edges, [500, 700], 8);
  assert.deepEqual(
    [readdirSync(folder).sort(), readdirSync(temporary)],
    [['a tone.wav', 'page.html', 'page.mp4'], []],
  );
});

it('draws without WebGL only what then looks the same', async () => {
  const markup = `<scene-player width="480" height="270"><scene-background fill="linear-gradient(gold, teal)"></scene-background>
    <scene-timeline><scene-camera zoom="1.1" roll="4">
      <scene-rect x="30" y="30" border-radius="20" border-width="4" shadow-blur="9" fill="radial-gradient(red, blue)" opacity="0.6"></scene-rect>
      <scene-circle x="200" y="80" radius="40" fill="tomato"></scene-circle><scene-polygon x="400" y="80" scale="0.6"></scene-polygon>
      <scene-image src="assets/rocket.svg" x="260" y="30" height="110" border-radius="30"></scene-image>
      <scene-group mask="0 0 90 20" x="30" y="150"><scene-text>Half of a word</scene-text></scene-group>
      <scene-svg-path x="30" y="170" dash="9 9"></scene-svg-path><scene-animated-svg-path x="140" y="150" progress="0.6"></scene-animated-svg-path>
      <scene-video src="assets/orbit.webm" x="340" y="160" width="100"></scene-video>
      <scene-sprite src="assets/chick.svg" columns="2" x="280" y="160" scale="0.3" autoplay loop></scene-sprite>
      <scene-particles x="240" y="250" speed="400"></scene-particles>
    </scene-camera></scene-timeline></scene-player>`;
  const folder = folderWith({
    'flat.html': markup,
    'full.html': `${markup}<script>window.app = true</script>`,
  });
  symlinkSync(join(ROOT, 'stories/assets'), join(folder, 'assets'));
  const frames = [];
  for (const name of ['flat', 'full']) {
    const { code, output } = await render(folder, `${name}.html -o ${name}.gif --from 1.5s --to 1.51s`);
    assert.equal(code, 0, output);
    frames.push(framesOf(join(folder, `${name}.gif`))[0].data);
  }
  const far = frames[0].filter((byte, i) => Math.abs(byte - frames[1][i]) > 48).length / frames[0].length;
  assert.ok(far > 0 && far < 0.003, `${far} of the channels differ`);

  const flat = (text) => isFlat(new Page('page.html', text), '');
  const group = '<scene-group id="g" class="a"><scene-rect id="r"></scene-rect></scene-group>';
  const fade = (target) => `${group}<scene-tween target="${target}" to="opacity: 0"></scene-tween>`;
  const others = [
    '<scene-rect filters="blur"></scene-rect>',
    '<scene-animation></scene-animation>',
    fade('g'),
    fade('.a'),
    fade('[id]'),
  ];
  assert.deepEqual([markup, fade('r'), ...others].map(flat), [true, true, ...others.map(() => false)]);
});

it('starts again with WebGL when a script makes a group fade', async () => {
  const script = `<script type="module">g.insertAdjacentHTML('beforeend', '<scene-tween at="500" duration="0" to="opacity: 0.5">')</script>`;
  const pair =
    '<scene-group id="g"><scene-rect fill="red"></scene-rect><scene-rect fill="blue"></scene-rect></scene-group>';
  const folder = folderWith({ 'page.html': scene(pair, 'duration="1s"') + script });
  const { code, output } = await render(folder, 'page.html -o page.gif --fps 4');
  assert.equal(code, 0, output);
  const frames = framesOf(join(folder, 'page.gif'));
  assertNear([frames.length, ...frames[1].at(9, 9), ...frames[3].at(9, 9)], [4, 0, 0, 255, 127, 127, 255], 1);
});

it('makes a picture of one moment', async () => {
  const folder = folderWith({ 'page.html': scene(SLIDE).replace('width', 'background="white" width') });
  const { code, output } = await render(folder, 'page.html --at 0.5s --scale 2');
  assert.equal(code, 0, output);
  assert.equal(edgeOf(framesOf(join(folder, 'page.png'))[0], 20), 120);
});

it("fails on a scene's error or bad usage, and keeps an earlier file", async () => {
  const folder = folderWith({
    'wrong.html': scene(`${SLIDE}<scene-tween target=".nobody" to="x: 1"></scene-tween>`),
    'missing.html': scene('<scene-image src="gone.png"></scene-image>'),
    'good.html': scene(SLIDE),
    'out.mp4': 'earlier',
  });
  for (const [line, code, message, env] of [
    ['wrong.html -o out.mp4', 1, /<scene-tween>.*target="\.nobody"[^]*Nothing was written/],
    ['missing.html -o out.mp4', 1, /line 1: "gone.png" is missing/],
    ['good.html -o out.avi', 2, /must end in \.mp4/],
    ['good.html --fps fast', 2, /--fps "fast" is not a rate/],
    ['good.html -o out.mp4 --at 1s', 2, /--at is for a \.png/],
    ['good.html', 2, /no such file[^]*apt install chromium/, { CHROME_PATH: join(top, 'none') }],
    ...(process.platform === 'linux'
      ? [['good.html', 2, /none was found[^]*CHROME_PATH/, { CHROME_PATH: '', PATH: top }]]
      : []),
  ]) {
    const run = await render(folder, line, env);
    assert.deepEqual([run.code, message.test(run.output)], [code, true], run.output);
  }
  assert.deepEqual(
    [readdirSync(folder).length, readFileSync(join(folder, 'out.mp4'), 'utf8')],
    [4, 'earlier'],
  );
});

it("is spared a timeline's mistakes by the check command", () => {
  const tweens = [
    'at="quizz"',
    'target=".nobody"',
    `keyframes='[{"offset": 1}, {"offset": 0}]'`,
    'at="quiz + 1s" to="opacty: 0"',
  ];
  const markup = scene(
    `<scene-cue name="quiz"></scene-cue>${tweens.map((each) => `\n<scene-tween ${each}></scene-tween>`).join('')}`,
  );
  const args = [join(ROOT, 'bin/scene-player.mjs'), 'check', 'page.html'];
  const { stdout } = spawnSync(process.execPath, args, {
    cwd: folderWith({ 'page.html': markup }),
    encoding: 'utf8',
  });
  assert.match(
    stdout,
    /line 2.*Did you mean "quiz".*\n.*line 3.*"\.nobody".*\n.*line 4.*out of order.*\n.*line 5.*"opacity".*\n4 problems/,
  );
});

for (const signal of ['SIGINT', 'SIGKILL'])
  it(`leaves no half file and no browser after ${signal}`, async () => {
    const folder = folderWith({ 'long.html': scene(SLIDE, 'duration="300s"') });
    const run = start(folder, 'long.html');
    while (!run.output.includes('%') && run.code === undefined) await delay(20);
    assert.ok(browsersLeft().length, run.output);
    run.child.kill(signal);
    assert.equal((await run.ended).code, signal === 'SIGINT' ? 130 : null);
    for (let tries = 0; browsersLeft().length; await delay(100))
      assert.ok(tries++ < 200, browsersLeft().join());
    assert.deepEqual(readdirSync(folder), ['long.html']);
  });
