// Works out when everything in a timeline happens, from its tags in the order of the document.
import { quote } from '../../sdk/index.js';
import { TIME, type SceneNode } from '../../sdk/internal.js';
import { cues as cueByNode, type Cue } from './cue/cue.js';
import { NO_AT, problemOfAt, readMoment } from './moments.js';
import { Scope } from './scope.js';
import { Channel } from './tracks/channel.js';
import type { Complain, Track } from './tracks/track.js';

/** A track, a cue or a clip. */
interface Entry {
  node: SceneNode;
  /** The clip around it. */
  parent: Entry | undefined;
  /** What `previous` means for it. */
  before: Entry | undefined;
  track?: Track;
  children?: Entry[];
  /** The clip that takes over from this one. */
  next?: Entry;
  /** `NaN` while it is being worked out. */
  start?: number;
}

export interface Schedule {
  duration: number;
  /** The end of all that has one. */
  extent: number;
  /** Describes what makes the duration endless. */
  endless?: string;
  /** The timeline's own comes first. */
  scopes: Scope[];
  clips: { node: SceneNode; scope: Scope }[];
  channels: Map<SceneNode, Map<string, Channel>>;
  /** By time. */
  cues: Cue[];
  ends: { node: SceneNode; time: number }[];
  /** When each track, cue and clip is, for the editor. */
  spans: Map<Element, { start: number; end: number }>;
}

export const EMPTY_SCHEDULE: Schedule = {
  duration: 0,
  extent: 0,
  scopes: [],
  clips: [],
  channels: new Map(),
  cues: [],
  ends: [],
  spans: new Map(),
};

/** A lesson holds back the tweens of a hidden step on a higher layer, which must not shorten the timeline. */
const triggerOf = (node: SceneNode): unknown =>
  node.valueBeneath(node.component.props.get('trigger')!, 'placed');

const isClip = ({ component, element }: SceneNode): boolean => component.type === 'clip' && TIME in element;

/** Times are sums of fractions, which must still meet. */
export const tidy = (time: number): number => Math.round(time * 1e6) / 1e6;

export class Scheduler {
  readonly #root: Entry;
  readonly #trackOf: (node: SceneNode) => Track;
  readonly #complain: Complain;
  readonly #entries: Entry[] = [];
  readonly #cues = new Map<string, Entry>();

  constructor(node: SceneNode, trackOf: (node: SceneNode) => Track, complain: Complain) {
    [this.#trackOf, this.#complain] = [trackOf, complain];
    this.#root = { node, parent: undefined, before: undefined, start: 0 };
    this.#gather(this.#root);
  }

  make(): Schedule {
    const root = this.#root;
    const schedule: Schedule = { ...structuredClone(EMPTY_SCHEDULE), scopes: [Scope.of(root.node.element)] };
    for (const entry of this.#entries) {
      const { node, track, children, parent } = entry;
      const start = this.#startOf(entry);
      schedule.spans.set(node.element, { start, end: this.#endOf(entry) });
      if (track) this.#addTrack(schedule, track, start);
      else if (!children) schedule.cues.push(Object.assign(cueByNode.get(node)!, { time: start }));
      else {
        const isOpen = node.values.duration === undefined && !entry.next;
        const end = Math.min(isOpen ? Infinity : this.#endOf(entry), Scope.of(parent!.node.element).end);
        const scope = Object.assign(Scope.of(node.element), { start, end });
        schedule.scopes.push(scope);
        schedule.clips.push({ node, scope });
      }
    }
    schedule.cues.sort((a, b) => a.time - b.time);
    schedule.extent = this.#endOf(root);
    schedule.endless = this.#endlessIn(root);
    schedule.duration = schedule.endless ? Infinity : schedule.extent;
    for (const { node, time } of schedule.cues)
      if (time > schedule.duration)
        this.#complain(
          node,
          'bad-value',
          `It is at ${time} ms, and its timeline ends at ${schedule.duration} ms.`,
        );
    return schedule;
  }

  #gather(clip: Entry): void {
    const children: Entry[] = (clip.children = []);
    const { tweens } = Scope.of(clip.node.element);
    let lastTrack: Entry | undefined;
    let lastClip: Entry | undefined;
    const add = (node: SceneNode, before: Entry | undefined): Entry => {
      const entry = { node, parent: clip, before };
      for (const list of [children, this.#entries]) list.push(entry);
      return entry;
    };
    const visit = (node: SceneNode): void => {
      if (!node.component.props.has('at') && node.element.hasAttribute('at'))
        this.#complain(node, 'bad-value', NO_AT);
      if (tweens.has(node)) {
        const before = node.element.previousElementSibling;
        // One that follows a tween with a trigger stays with that.
        const follows = before?.localName !== 'scene-tween' || lastTrack?.node.element === before;
        if (triggerOf(node) !== 'start' && !(triggerOf(node) === 'previous' && follows)) return;
        (lastTrack = add(node, lastTrack)).track = this.#trackOf(node);
        lastTrack.track.findTargets(this.#complain);
      } else if (cueByNode.has(node)) this.#name(add(node, lastTrack));
      else if (isClip(node)) {
        const at = (node.values.at as string | undefined)?.trim();
        const entry = add(node, lastClip ?? (at ? lastTrack : undefined));
        if (lastClip && (!at || /^previous\b/.test(at))) lastClip.next = entry;
        this.#gather((lastClip = entry));
      } else if (!(TIME in node.element)) node.scene!.order.forEachChild(node, visit);
    };
    clip.node.scene!.order.forEachChild(clip.node, visit);
  }

  #name(entry: Entry): void {
    const { name } = cueByNode.get(entry.node)!;
    if (this.#cues.has(name))
      this.#complain(entry.node, 'bad-value', `Another cue is named ${quote(name)} too.`);
    else if (name) this.#cues.set(name, entry);
  }

  #startOf(entry: Entry): number {
    if (entry.start === undefined) {
      entry.start = NaN;
      entry.start = tidy(Math.max(0, this.#find(entry)));
    }
    if (!Number.isNaN(entry.start)) return entry.start;
    this.#complain(
      entry.node,
      'bad-value',
      `at=${quote(entry.node.values.at ?? 'previous')} goes round in a circle, and so is no time.`,
    );
    return 0;
  }

  #find({ node, parent, before }: Entry): number {
    const at = (node.values.at as string | undefined)?.trim() || 'previous';
    const { name, offset } = readMoment(at, (each) => this.#cues.has(each));
    const cue = name === undefined ? undefined : this.#cues.get(name);
    if (cue) return this.#startOf(cue) + offset;
    const problem = name && problemOfAt(at, this.#cues);
    if (problem) this.#complain(node, 'missing-reference', problem);
    if (name === undefined || !before) return this.#startOf(parent!) + offset;
    return (name === 'with-previous' ? this.#startOf(before) : this.#endOf(before)) + offset;
  }

  /** An endless track ends where it starts, so that what follows it still plays. */
  #endOf(entry: Entry): number {
    const { node, track, children } = entry;
    const start = this.#startOf(entry);
    if (!children) return tidy(start + (track && track.length < Infinity ? track.length : 0));
    if (node.values.duration !== undefined) return tidy(start + (node.values.duration as number));
    let end = start;
    for (const media of Scope.of(node.element).media.values())
      end = Math.max(end, tidy(start + media.extent));
    for (const child of children) end = Math.max(end, this.#endOf(child));
    return end;
  }

  #endlessIn({ node, track, children, next }: Entry): string | undefined {
    if (!children) return track?.length === Infinity ? track.description : undefined;
    if (node.values.duration !== undefined || next) return undefined;
    return children.map((child) => this.#endlessIn(child)).find(Boolean);
  }

  #addTrack({ channels, ends }: Schedule, track: Track, start: number): void {
    ends.push({ node: track.node, time: tidy(start + track.length) });
    track.forEachSpan(
      start,
      (target, prop, span) => {
        const own = channels.get(target) ?? channels.set(target, new Map()).get(target)!;
        if (!own.has(prop.name)) own.set(prop.name, new Channel(target, prop));
        own.get(prop.name)!.spans.push(span);
      },
      this.#complain,
    );
  }
}
