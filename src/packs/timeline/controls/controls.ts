import { fillMessage, isShown, translate } from '../../../sdk/index.js';
import { ICONS, PLAYER_MESSAGES, type PlayerHost } from '../../../sdk/internal.js';
import type { Playhead } from '../playhead.js';
import type { Timeline } from '../timeline.js';
import { iconButton, make, write, writeText } from './dom.js';
import { Scrubber } from './scrubber.js';
import { STYLES } from './styles.js';
import { WORDS, type TimelineMessages } from './words.js';

const SPEEDS = [0.5, 0.75, 1, 1.25, 1.5, 2];

interface Tag {
  label?: string;
  playbackRate: number;
  hideCaptions: boolean;
  messages?: Partial<TimelineMessages>;
}

function clockTime(milliseconds: number): string {
  const seconds = Math.floor(milliseconds / 1000 + 1e-6);
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  const two = (count: number): string => String(count).padStart(2, '0');
  return `${hours ? `${hours}:${two(minutes)}` : minutes}:${two(seconds % 60)}`;
}

/** A timeline's buttons and scrubber. They are docked below the stage, so that they cover none of it. */
export class Controls {
  readonly #timeline: Timeline;
  readonly #playhead: Playhead;
  readonly #tag: Tag;
  readonly #host: PlayerHost;
  readonly #dock = make('div', 'dock');
  readonly #root = this.#dock.attachShadow({ mode: 'open' });
  readonly #scrubber: Scrubber;
  readonly #time = make('span', 'time');
  readonly #chapter = make('span', 'chapter');
  readonly #speed = make('select');
  readonly #buttons: Record<'play' | 'captions' | 'mute' | 'fullscreen', HTMLButtonElement>;
  readonly #observer = new ResizeObserver(() => requestAnimationFrame(() => this.#host.reviewBar()));
  readonly #listening = new AbortController();
  readonly #stops: (() => void)[];

  constructor(timeline: Timeline, playhead: Playhead) {
    const { context, node } = timeline;
    const { player } = context;
    const tag = (this.#tag = context.element as unknown as Tag);
    [this.#timeline, this.#playhead, this.#host] = [timeline, playhead, node.scene!.host as PlayerHost];
    const toggle = (): void => this.#toggle();
    const buttons = (this.#buttons = {
      play: iconButton('play', toggle),
      captions: iconButton('', () => (tag.hideCaptions = !tag.hideCaptions)),
      mute: iconButton('', () => (player.muted = !player.muted)),
      fullscreen: iconButton('', () => this.#toggleFullScreen()),
    });
    this.#scrubber = new Scrubber(timeline, playhead, toggle);
    this.#speed.addEventListener('change', () => (tag.playbackRate = Number(this.#speed.value)));
    // The slider says the same.
    for (const text of [this.#time, this.#chapter]) write(text, 'aria-hidden', 'true');
    const row = make(
      'div',
      'row',
      buttons.play,
      this.#scrubber.node,
      this.#time,
      this.#chapter,
      this.#speed,
      buttons.captions,
      buttons.mute,
      buttons.fullscreen,
    );
    this.#root.append(row);
    write(this.#dock, 'part', 'timeline-controls');
    write(this.#dock, 'role', 'group');
    // They are no events of the scene's.
    for (const type of ['click', 'input'])
      this.#dock.addEventListener(type, (event) => event.stopPropagation());
    const update = (): void => this.update();
    for (const type of ['fullscreenchange', 'scene-language-change'])
      player.addEventListener(type, update, this.#listening);
    playhead.open.onFocusLost = () =>
      (this.#dock.isConnected ? buttons.play : player).focus({ preventScroll: true });
    this.#dock.hidden = true;
    player.shadowRoot!.append(this.#dock);
    this.#observer.observe(this.#dock);
    this.#stops = [
      context.onLayout(update),
      context.clock.onPauseChange(update),
      context.sound.watchMuted(() => queueMicrotask(update)),
    ];
  }

  update(): void {
    if (this.#listening.signal.aborted) return;
    const [tag, buttons, { context, node, schedule, media }] = [this.#tag, this.#buttons, this.#timeline];
    const { player } = context;
    const { time, isPlaying, hasEnded, drivenRate } = this.#playhead;
    const say = (key: keyof TimelineMessages, fields = {}): string =>
      fillMessage(translate(player, String(tag.messages?.[key] ?? WORDS[key])), fields);
    const show = (button: HTMLElement, face: keyof typeof ICONS, isWanted = true): void => {
      for (const attribute of ['aria-label', 'title'])
        write(
          button,
          attribute,
          String(
            (player.messages as Partial<typeof PLAYER_MESSAGES> | undefined)?.[face] ?? PLAYER_MESSAGES[face],
          ),
        );
      write(button.querySelector('path')!, 'd', ICONS[face]);
      button.hidden = !isWanted;
    };
    const has = (control: string): boolean => (player.controls as readonly string[]).includes(control);
    show(buttons.play, isPlaying && !context.clock.paused ? 'pause' : hasEnded && time ? 'replay' : 'play');
    show(
      buttons.captions,
      tag.hideCaptions ? 'showCaptions' : 'hideCaptions',
      media.some(({ hasCaptions }) => hasCaptions),
    );
    show(
      buttons.mute,
      player.muted ? 'unmute' : 'mute',
      media.some(({ maySound }) => maySound) && !has('mute'),
    );
    show(
      buttons.fullscreen,
      player.matches(':fullscreen') ? 'exitFullscreen' : 'fullscreen',
      player.ownerDocument.fullscreenEnabled && !has('fullscreen'),
    );

    const [now, duration] = [clockTime(time), clockTime(this.#scrubber.length)];
    const chapter = schedule.cues.findLast((cue) => cue.label && cue.time <= time)?.label ?? '';
    writeText(this.#time, `${now} / ${duration}`);
    writeText(this.#chapter, chapter);
    // It keeps its room while it is empty, or the scrubber would change under a finger.
    this.#chapter.classList.toggle('none', !schedule.cues.some(({ label }) => label));
    write(this.#scrubber.input, 'aria-label', say('position'));
    this.#scrubber.update([say('timeOf', { time: now, duration }), chapter].filter(Boolean).join(', '));
    for (const attribute of ['aria-label', 'title']) write(this.#speed, attribute, say('speed'));
    this.#showSpeed(tag.playbackRate);
    if (tag.label) write(this.#dock, 'aria-label', tag.label);
    this.#adoptStyles();
    const isHidden = !node.wrapper || !isShown(node.wrapper.object) || node.values.drive === 'scroll';
    this.#dock.inert = drivenRate !== undefined;
    if (isHidden === this.#dock.hidden) return;
    this.#dock.hidden = isHidden;
    // Not in the middle of a frame, which has its size.
    queueMicrotask(() => this.#host.reviewBar());
  }

  destroy(): void {
    this.#listening.abort();
    for (const stop of this.#stops) stop();
    this.#observer.disconnect();
    this.#dock.remove();
    queueMicrotask(() => this.#host.reviewBar());
  }

  /** Play also lets a player run that was paused, or that waits for Start. */
  #toggle(): void {
    const { player, clock } = this.#timeline.context;
    if (this.#playhead.isPlaying && !clock.paused) return this.#playhead.pause();
    player.play();
    this.#host.scene.startGate.open();
    this.#playhead.play();
  }

  #toggleFullScreen(): void {
    const { player, report } = this.#timeline.context;
    const change = player.matches(':fullscreen')
      ? player.ownerDocument.exitFullscreen()
      : player.requestFullscreen();
    change.catch((error: Error) => report('renderer', `Full screen was refused: ${error.message}`));
  }

  #showSpeed(rate: number): void {
    if (this.#speed.value === String(rate)) return;
    const speeds = [...new Set([...SPEEDS, rate])].sort((a, b) => a - b);
    this.#speed.replaceChildren(
      ...speeds.map((speed) => new Option(`${speed}×`, String(speed), false, speed === rate)),
    );
  }

  /** A sheet belongs to one document, and is dropped when its element moves to another. */
  #adoptStyles(): void {
    const { defaultView } = this.#dock.ownerDocument;
    if (this.#root.adoptedStyleSheets.length || !defaultView) return;
    const sheet = new defaultView.CSSStyleSheet();
    sheet.replaceSync(STYLES);
    this.#root.adoptedStyleSheets = [sheet];
  }
}
