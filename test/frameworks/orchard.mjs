// Every example is the same app, so one visitor tries them all.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { allSettled, clickIn } from '../support/pages.mjs';
import { drag, eventually, press, reads, sees, visit } from './input.mjs';

const [DAY, NIGHT, SUN, GRASS, BASKET, LID] = [
  '#cdeafe',
  '#1d2b53',
  '#ffd166',
  '#5fb760',
  '#b9773f',
  '#7a4a21',
];
const [APPLE, ORANGE, PLUM] = ['#e5484d', '#ff9f1c', '#8e4ec6'];
const START = {
  '320 120': DAY,
  '570 62': SUN,
  '90 270': APPLE,
  '125 270': ORANGE,
  '175 270': PLUM,
  '490 250': BASKET,
  '490 190': DAY,
};

/** The rows of pixels that the caption lies in. */
const caption = ({ data, width }) => data.subarray(20 * width * 4, 55 * width * 4);

export function testOrchard(app, site) {
  it('follows a click with bound props and a conditional child', async () => {
    const page = await visit(site, app.url);
    await sees(page, START);
    await clickIn(page, 540, 80);
    await sees(page, { '320 120': NIGHT, '570 62': NIGHT, '535 80': SUN });
    await clickIn(page, 540, 80);
    await sees(page, START);
  });

  it('hears a drop and changes its text, and a reordered list keeps its state', async () => {
    const page = await visit(site, app.url);
    const before = await sees(page, START);
    await reads(page, 'Fruit in the basket: 0');
    await drag(page, [210, 270], [500, 250]);
    await reads(page, 'Fruit in the basket: 1');
    const after = await sees(page, { '490 250': PLUM, '210 295': GRASS });
    assert.ok(!caption(before).equals(caption(after)), 'The new text is drawn');

    await press(page, 'Reverse the fruit');
    await sees(page, { '125 270': APPLE, '175 270': ORANGE, '490 250': PLUM });
    await press(page, 'Reverse the fruit');
    await sees(page, { '125 270': ORANGE, '490 250': PLUM });
  });

  it('cancels a drop, and toggles `hidden`', async () => {
    const page = await visit(site, app.url);
    await press(page, 'Close the basket');
    await sees(page, { '490 190': LID });
    await drag(page, [90, 270], [490, 250], () => sees(page, { '90 290': GRASS }));
    await sees(page, { ...START, '490 190': LID });
    await reads(page, 'Fruit in the basket: 0');
    await press(page, 'Close the basket');
    await sees(page, START);
  });

  it('calls a method through a ref', async () => {
    const page = await visit(site, app.url);
    await page.$eval('scene-player', (player) => player.pause());
    await press(page, 'Bounce the basket');
    await page.$eval('scene-player', (player) => player.advance(200));
    await sees(page, { '490 190': BASKET, '490 300': GRASS });
  });

  it('unmounts in the middle of a tween, and mounts a scene that works', async () => {
    const page = await visit(site, app.url);
    await page.$eval('scene-player', (player) => player.pause());
    await press(page, 'Bounce the basket');
    await press(page, 'Show the scene');
    await eventually(async () => assert.equal(await page.$('scene-player'), null));
    await press(page, 'Show the scene');
    await page.waitForSelector('scene-player');
    await allSettled(page);
    await sees(page, START);
    await drag(page, [90, 270], [490, 250]);
    await reads(page, 'Fruit in the basket: 1');
  });
}
