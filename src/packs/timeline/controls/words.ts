export const WORDS = {
  position: 'Position',
  timeOf: '{time} of {duration}',
  speed: 'Speed',
};

export type TimelineMessages = typeof WORDS;
