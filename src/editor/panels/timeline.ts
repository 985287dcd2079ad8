// A row for each track, clip and cue, under a ruler that scrubs.
import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { scheduleOf, typeOf } from '../canvas/objects.js';
import { COMMANDS } from '../commands.js';
import { movable } from '../edits/arrange.js';
import { keyframesOf, writeKeyframes } from '../edits/keyframes.js';
import { kindOf, titleOf } from '../edits/names.js';
import { timeText } from '../edits/numbers.js';
import { writeAttributes } from '../edits/props.js';
import {
  EASINGS,
  entranceNameOf,
  playheadOf,
  retime,
  seek,
  targetsOf,
  timelineOf,
  tracksOf,
} from '../edits/tracks.js';
import { icon } from '../icons.js';
import type { Session } from '../session.js';
import type { Workspace } from '../workspace.js';
import { renderEntrance } from './behaviour.js';
import { fieldOf, iconButton, showing, track } from './controls.js';
import { renderSelect } from './fields.js';

interface Span {
  start: number;
  end: number;
}

/** In ms: what a drag rounds to, and what an arrow key moves by. */
const [GRAIN, STEP] = [50, 100];
const TICKS = [500, 1000, 2000, 5000, 10_000, 30_000, 60_000, 300_000, 3_600_000];

const playing = new WeakSet<Session>();

/** The player's clock stands, so this only seeks from frame to frame. */
function play(session: Session): void {
  const timeline = timelineOf(session)!;
  const { extent } = scheduleOf(timeline);
  const began = performance.now() - (playheadOf(timeline) >= extent ? 0 : playheadOf(timeline));
  const step = (): void => {
    const time = Math.min(extent, performance.now() - began);
    if (time >= extent || timelineOf(session) !== timeline || !timeline.isConnected) playing.delete(session);
    else if (playing.has(session)) requestAnimationFrame(step);
    else return;
    seek(session, time);
  };
  if (playing.delete(session)) return session.update();
  playing.add(session);
  step();
}

/** Gives `done` the time that a drag along a lane stands for. `show` gets it as a share of the lane. */
function dragInTime(
  down: PointerEvent,
  length: number,
  show: (percent: number) => void,
  done: (by: number) => void,
): void {
  const { clientWidth } = fieldOf(down).closest('.lane')!;
  const timeOf = (pixels: number): number => Math.round((pixels * length) / clientWidth / GRAIN) * GRAIN;
  down.stopPropagation();
  if (down.button) return;
  track(
    down,
    ({ x }) => show((100 * timeOf(x)) / length),
    (by) => {
      show(0);
      if (by && timeOf(by.x)) done(timeOf(by.x));
    },
  );
}

function arrowOf(event: KeyboardEvent): number {
  const by = { ArrowLeft: -STEP, ArrowRight: STEP }[event.key] ?? 0;
  if (by) event.preventDefault();
  return by;
}

function renderKeyframes(
  session: Session,
  tween: Element,
  { start }: Span,
  length: number,
): TemplateResult[] {
  const all = keyframesOf(tween, start);
  return all.map((keyframe) => {
    const move = (by: number): void => {
      const time = Math.max(0, keyframe.time + by);
      writeKeyframes(
        session,
        tween,
        all.map((each) => (each === keyframe ? { ...each, time } : each)),
      );
      seek(session, time);
    };
    const onKey = (event: KeyboardEvent): void => {
      const by = arrowOf(event);
      if (by) move(by);
      if (!/^(Delete|Backspace)$/.test(event.key)) return;
      event.preventDefault();
      writeKeyframes(
        session,
        tween,
        all.filter((each) => each !== keyframe),
      );
    };
    const drag = (event: PointerEvent): void => {
      const { style } = fieldOf(event);
      dragInTime(event, length, (percent) => (style.marginLeft = `${percent}%`), move);
    };
    const visit = (): void => (session.select(targetsOf(session, tween)), seek(session, keyframe.time));
    return html`
      <button
        class="keyframe"
        aria-label="Keyframe at ${timeText(keyframe.time)}"
        .style=${`left: ${(100 * keyframe.time) / length}%`}
        @pointerdown=${drag}
        @keydown=${onKey}
        @click=${visit}
      >
        ${icon('keyframe')}
      </button>
    `;
  });
}

function renderRow(session: Session, element: Element, span: Span, length: number): TemplateResult {
  const isTween = typeOf(element) === 'tween';
  const targets = isTween ? targetsOf(session, element) : [element];
  const name = targets.length === 1 ? titleOf(targets[0]) : (element.getAttribute('target') ?? '');
  const entrance = entranceNameOf(element);
  const what = element.hasAttribute('keyframes')
    ? 'Keyframes'
    : isTween
      ? (element.getAttribute('to') ?? entrance ?? element.getAttribute('from') ?? '')
      : kindOf(element);
  const [left, width] = [span.start, Math.min(span.end, length) - span.start].map(
    (time) => (100 * time) / length,
  );
  const drag =
    (start: number, end: number) =>
    (event: PointerEvent): void => {
      const { style } = fieldOf(event).closest<HTMLElement>('.span')!;
      const show = (percent: number): void =>
        void Object.assign(style, {
          left: `${left + start * percent}%`,
          width: `${width + (end - start) * percent}%`,
        });
      dragInTime(event, length, show, (by) => retime(session, element, start * by, end * by));
    };
  const onKey = (event: KeyboardEvent): void => {
    const by = arrowOf(event);
    if (by) retime(session, element, event.shiftKey ? 0 : by, by);
  };
  const canTrim = typeOf(element) !== 'cue' && Number.isFinite(span.end);
  const isCurrent = [element, ...targets].some((each) => session.selection.includes(each));
  return html`
    <div class="track ${isCurrent ? 'current' : ''}">
      <button class="plain name" tabindex="-1" @click=${() => session.select(targets)}>${name}</button>
      <div class="lane">
        <button
          class="span ${typeOf(element)}"
          .style=${`left: ${left}%; width: ${width}%`}
          aria-pressed=${session.selection.includes(element)}
          aria-label="${name}, ${what}, from ${timeText(span.start)}${Number.isFinite(span.end) ? ` to ${timeText(span.end)}` : ''}"
          aria-description="Arrow keys move it. With Shift they change its length."
          @pointerdown=${drag(1, 1)}
          @keydown=${onKey}
          @click=${() => session.mirror.has(element) && session.select([element])}
        >
          ${
            canTrim
              ? html`
                  <i class="trim start" @pointerdown=${drag(1, 0)}></i>
                  <i class="trim end" @pointerdown=${drag(0, 1)}></i>
                `
              : nothing
          }
          ${element.hasAttribute('keyframes') ? nothing : what}
        </button>
        ${isTween ? renderKeyframes(session, element, span, length) : nothing}
      </div>
    </div>
  `;
}

function renderEasing(session: Session): unknown {
  const [chosen] = session.selection;
  const tweens = !chosen
    ? []
    : typeOf(chosen) === 'tween'
      ? [chosen]
      : tracksOf(session, chosen).map(({ tween }) => tween);
  if (!tweens.length) return nothing;
  const easing = tweens[0].getAttribute('easing') ?? 'linear';
  return renderSelect('Easing', easing, [...new Set([...EASINGS, easing])], (value) =>
    writeAttributes(session, new Map(tweens.map((tween) => [tween, { easing: value }]))),
  );
}

export function renderTimeline(workspace: Workspace): TemplateResult {
  const { session } = workspace;
  const [timeline, held] = [timelineOf(session), movable(session)];
  const tools = html`
    <button
      aria-disabled=${held.length ? nothing : 'true'}
      title="At the playhead (K)"
      @click=${() => held.length && COMMANDS.keyframe.run(workspace)}
    >
      ${icon('keyframe')}Add keyframe
    </button>
    ${held.length ? renderEntrance(session, held) : nothing}${renderEasing(session)}
  `;
  const advice = html`
    <p class="hint">
      Select an object and pick an entrance. Or add a keyframe, move the playhead, and then move the object.
    </p>
  `;
  if (!timeline)
    return html`
      <div class="timeline">
        <div class="bar">${tools}</div>
        ${advice}
      </div>
    `;
  const { extent, spans } = scheduleOf(timeline);
  const time = playheadOf(timeline);
  const length = Math.ceil(Math.max(4000, extent * 1.1 + 1000) / 1000) * 1000;
  const tick = TICKS.find((each) => length / each <= (workspace.isNarrow ? 4 : 12)) ?? length;
  const rows = [...spans]
    .filter(([element]) => session.mirror.has(element))
    .sort(([a], [b]) => session.tagOf(a).from - session.tagOf(b).from);
  const scrub = (event: Event): void => (
    playing.delete(session),
    seek(session, fieldOf(event).valueAsNumber)
  );
  return html`
    <div class="timeline">
      <div class="bar">
        ${iconButton(playing.has(session) ? 'pause' : 'preview', playing.has(session) ? 'Pause timeline' : 'Play timeline', () => play(session))}
        <span class="time">${(time / 1000).toFixed(2)} s</span>
        ${tools}
      </div>
      <div class="tracks">
        <div class="track ruler">
          <span class="name"></span>
          <div class="lane">
            ${Array.from(
              { length: Math.ceil(length / tick) },
              (_, i) => html`
                <span aria-hidden="true" .style=${`left: ${(100 * i * tick) / length}%`}>
                  ${timeText(i * tick)}
                </span>
              `,
            )}
            <input
              type="range"
              aria-label="Playhead"
              aria-valuetext="${(time / 1000).toFixed(2)} seconds"
              max=${length}
              step=${GRAIN}
              ${showing(String(time))}
              @input=${scrub}
            />
            <i
              class="playhead"
              .style=${`left: ${(100 * Math.min(time, length)) / length}%; height: ${26 + 30 * rows.length}px`}
            ></i>
          </div>
        </div>
        ${repeat(
          rows,
          ([element]) => element,
          ([element, span]) => renderRow(session, element, span, length),
        )}
        ${rows.length ? nothing : advice}
      </div>
    </div>
  `;
}
