import { atMost, figure, printTable } from '../harness/report.mjs';

export const parts = {
  title: 'Moving the parts of an SVG',
  subjects: ['kit'],
  counts: [100],
  steps: { frame: 'All frames' },
  async run(session, { counts: [count] }) {
    const jobs = ['parts', 'images'].map((kind) => ({ subject: 'kit', count, kind }));
    const [own, images] = await session.compare('parts', jobs);
    const row = (title, key) => {
      const ratio = own[key] / images[key];
      return [
        title,
        figure(own[key]),
        figure(images[key]),
        `${ratio.toFixed(2)}×, ${atMost(title, ratio, 1.5)}`,
      ];
    };
    printTable(
      [`${count} moving objects, ms`, 'Parts', 'Images', 'Ratio'],
      [row('Script of a frame', 'script'), row('Frame, until a pixel is read', 'whole')],
    );
  },
};
