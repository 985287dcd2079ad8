import { Session } from './session.js';

/** A second copy of the scene, out of sight, for work that must not disturb the canvas. Remove its node when done. */
export function openOffstage(holder: ParentNode, text: string): Session {
  const session = new Session();
  session.mirror.node.className = 'offstage';
  session.mirror.node.addEventListener('scene-error', (event) => event.stopPropagation());
  session.open(text);
  holder.append(session.mirror.node);
  return session;
}

export function closeOffstage({ mirror }: Session): void {
  mirror.node.remove();
  mirror.leave();
}

/** Calls back once calls have stopped for a while. */
export function afterPause(milliseconds: number, callback: () => unknown): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(callback, milliseconds);
  };
}
