// A learning platform on scorm-again, a real SCORM run-time. Its page keeps the learner's record between visits.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/static-server.mjs';

/** Runs in the platform's page. */
function setUp(version) {
  const isOld = version === 'scorm12';
  const call = (name) => (isOld ? `LMS${name}` : name);
  window.platform = {
    refused: [],
    writes: 0,
    isDown: false,
    /** What was last committed. */
    record: {},
    async launch(url, { mode = 'normal', mastery, opens } = {}) {
      const api = new window[isOld ? 'Scorm12API' : 'Scorm2004API']({ logLevel: 5, mastery_override: false });
      const { record } = this;
      const entry = (record.core ?? record).exit === 'suspend' ? 'resume' : 'ab-initio';
      const kept = entry === 'resume' ? record : {};
      const pick = (from, ...keys) =>
        Object.fromEntries(keys.filter((key) => from?.[key]).map((key) => [key, from[key]]));
      const cmi = isOld
        ? {
            ...pick(kept, 'suspend_data'),
            core: {
              ...pick(kept.core, 'lesson_status', 'score'),
              entry,
              lesson_mode: mode,
              student_id: 'learner',
            },
            student_data: mastery ? { mastery_score: String(100 * mastery) } : {},
          }
        : {
            ...pick(kept, 'suspend_data', 'completion_status', 'success_status', 'score', 'interactions'),
            ...{ entry, mode, learner_id: 'learner' },
            ...(mastery && { scaled_passing_score: String(mastery) }),
          };
      api.loadFromJSON({ cmi });
      this.hasEnded = false;
      const wrap =
        (name) =>
        (...args) => {
          const isStoring = /Commit|Terminate|Finish/.test(name);
          if (isStoring && this.isDown) return 'false';
          const result = api[name](...args);
          if (result === 'false') this.refused.push(`${name}(${args}): ${api[call('GetLastError')]()}`);
          if (/Set/.test(name)) this.writes++;
          if (isStoring && mode === 'normal') this.record = JSON.parse(api.renderCMIToJSONString()).cmi;
          this.hasEnded ||= /Terminate|Finish/.test(name);
          return result;
        };
      const names = [
        'Initialize',
        isOld ? 'Finish' : 'Terminate',
        'GetValue',
        'SetValue',
        'Commit',
        'GetLastError',
        'GetErrorString',
      ];
      window[isOld ? 'API' : 'API_1484_11'] = Object.fromEntries(
        names.map(call).map((name) => [name, wrap(name)]),
      );
      if (opens) return void open(url);
      // Two frames deep, as platforms have it.
      const srcdoc = `<iframe name="lesson" src="${url}" width="380" height="560"></iframe>`;
      const frame = Object.assign(document.createElement('iframe'), { srcdoc, width: 420, height: 590 });
      await new Promise((resolve) => (document.body.appendChild(frame).onload = resolve));
    },
    leave: () => document.querySelector('iframe').remove(),
  };
}

export function platformPage(version) {
  const runTime = readFileSync(join(ROOT, `node_modules/scorm-again/dist/${version}.min.js`), 'utf8');
  return `<script>${runTime}</script><body><script>(${setUp})('${version}')</script>`;
}
