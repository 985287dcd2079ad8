import { expect } from 'chai';
import { Random } from './random.js';

function draw(seed, count, between = () => {}) {
  const random = new Random();
  random.seed(seed);
  return Array.from({ length: count }, () => (between(random), random.next()));
}

describe('a player’s chance', () => {
  it('is the same for one seed, whatever ornament draws in between, and differs without one', () => {
    expect(draw('7', 20, (random) => random.next({ decorative: true }))).to.deep.equal(draw('7', 20));
    expect(draw(undefined, 3)).not.to.deep.equal(draw(undefined, 3));
  });

  it('is spread evenly, along one sequence and over neighbouring seeds', () => {
    const firsts = Array.from({ length: 20_000 }, (_, i) => draw(String(i), 1)[0]);
    for (const numbers of [draw('a', 20_000), firsts]) {
      // Pairs, so that a number that follows from the one before it shows too.
      const cells = Array(100).fill(0);
      for (let i = 0; i < numbers.length; i += 2)
        cells[Math.floor(numbers[i] * 10) * 10 + Math.floor(numbers[i + 1] * 10)]++;
      const chiSquared = cells.reduce((sum, count) => sum + (count - 100) ** 2 / 100, 0);
      expect(chiSquared).to.be.within(60, 149);
    }
  });
});
