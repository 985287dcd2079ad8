// Makes the videos and pictures of the `render` command, in a frame that runs the whole page.
import type * as Export from '../../export.js';
import { stepNameOf, type Session } from '../session.js';
import { playablePage } from './playable.js';

export type Filming = (tools: typeof Export, player: HTMLElementTagNameMap['scene-player']) => Promise<Blob>;

/** It shows the step and the language that the canvas does. */
export async function film(
  session: Session,
  holder: ParentNode,
  kit: string | undefined,
  work: Filming,
): Promise<Blob> {
  const code = "import * as tools from 'scene-player/export'; window.filmTools = tools;";
  const srcdoc = await playablePage(session.document.text, { kit, language: session.language, code });
  const frame = Object.assign(document.createElement('iframe'), {
    srcdoc,
    className: 'filming',
    inert: true,
    title: 'Export',
  });
  try {
    await new Promise((resolve) => {
      frame.addEventListener('load', resolve);
      holder.append(frame);
    });
    const { document: page, filmTools } = frame.contentWindow as Window & { filmTools?: typeof Export };
    if (!filmTools) throw new Error('The kit did not load.');
    const player = page.querySelector('scene-player')!;
    Object.assign(player, { muted: true, autostart: true });
    await player.ready;
    const lesson = player.querySelector('scene-lesson');
    if (lesson && session.step) lesson.step = stepNameOf(session.step, session.steps.indexOf(session.step));
    await player.settled();
    // A running player would be filmed from its first step.
    if (lesson) player.pause();
    return await work(filmTools, player);
  } finally {
    frame.remove();
  }
}
