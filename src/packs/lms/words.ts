/** What the learner is told. A player's `<scene-strings>` translate them. */
export const WORDS = {
  unreached: 'The learning platform cannot be reached, so your work is not being recorded.',
  unsent: 'Your work is not saved yet. Keep this page open while it tries again.',
  sent: 'Your work is saved.',
  later: 'Your work is kept. To record it, open this lesson again from your course.',
  review: 'This is a review, so your answers are not recorded.',
  retry: 'Try now',
  exit: 'Exit',
  dismiss: 'OK',
};
