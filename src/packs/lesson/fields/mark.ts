import { sourceIndexes, tokensOf } from '../marking/passage.js';
import { button, icon, set, words } from '../page/dom.js';
import { showVerdict } from '../question/card.js';
import type { FieldMaker } from './field.js';

export const markField: FieldMaker<number[]> = (host, { text, source }) => {
  const { question } = host;
  const indexes = sourceIndexes(text, source);
  const node = words('p', 'passage');
  const entries = tokensOf(text).flatMap((token) => {
    if (!token.isWord) return (node.append(token.text), []);
    const [index, badge] = [indexes.shift()!, icon(undefined, 'badge')];
    const toggle = (): void => {
      const picks = question.response as number[];
      if (!question.isDone)
        host.respond(picks.includes(index) ? picks.filter((pick) => pick !== index) : [...picks, index]);
    };
    const control = node.appendChild(set(button('word', toggle, token.text, badge), { role: 'checkbox' }));
    return { index, control, badge, text: token.text };
  });
  return {
    node,
    show(picks, parts, isLocked) {
      for (const { index, control, badge } of entries) {
        const isOn = picks.includes(index);
        set(control, { 'aria-checked': isOn, 'aria-disabled': isLocked || undefined }).classList.toggle(
          'on',
          isOn,
        );
        showVerdict(control, control, badge, parts?.get(index), host.say);
        if (isOn && !parts) set(badge, { 'data-icon': 'right' }).hidden = false;
      }
    },
    tell: (picks) => entries.flatMap((each) => (picks.includes(each.index) ? each.text : [])),
  };
};
