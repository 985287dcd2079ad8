import { spawn } from 'node:child_process';
import { setTimeout as delay } from 'node:timers/promises';
import { freePort } from '../static-server.mjs';
import { ensureDisplay, findProgram, installForDrawing } from './system.mjs';

const CODECS = ['gstreamer1.0-plugins-good', 'gstreamer1.0-gl', 'gstreamer1.0-libav'];

/** The path of WebKitGTK's driver, installed now if need be. There is a display afterwards. */
export async function prepareWebKit() {
  installForDrawing([...(findProgram('WebKitWebDriver') ? [] : ['webkit2gtk-driver']), ...CODECS]);
  const path = findProgram('WebKitWebDriver');
  if (!path) throw new Error('The tests need WebKitGTK, on Linux. Install it (Debian: webkit2gtk-driver).');
  await ensureDisplay();
  return path;
}

/** Starts WebKitGTK's small browser, which has no updates or telemetry. `send` takes WebDriver commands. */
export async function launchWebKit() {
  const [program, port] = [await prepareWebKit(), await freePort()];
  const driver = spawn(program, [`--port=${port}`, '--host=127.0.0.1'], { stdio: 'ignore' });
  process.on('exit', () => driver.kill());

  async function request(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit refused ${path}: ${value.error}. ${value.message}`);
    return value;
  }

  for (let tries = 0; !(await request('GET', '/status').catch(() => false)); await delay(50)) {
    if (tries++ > 200) throw new Error(`${program} did not start.`);
  }
  const { sessionId } = await request('POST', '/session', { capabilities: {} });
  const send = (method, path, body) => request(method, `/session/${sessionId}${path}`, body);
  return { send, close: () => send('DELETE', '').finally(() => driver.kill()) };
}
