// A cmi5 record store for one enrolment. It refuses, and notes, what the specification forbids.
import { randomUUID } from 'node:crypto';
import { text } from 'node:stream/consumers';
import { isDeepStrictEqual } from 'node:util';

const CONTEXT = 'https://w3id.org/xapi/cmi5/context/';
const ACTOR = { objectType: 'Agent', account: { homePage: 'https://example.org', name: 'a learner' } };
const ACTIVITY = 'https://example.org/lesson';
const UUID = /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/;

const verbOf = ({ verb }) => verb.id.replace('http://adlnet.gov/expapi/verbs/', '');
const isIn = ({ context }, name) =>
  Boolean(context.contextActivities.category?.some(({ id }) => id === `${CONTEXT}categories/${name}`));

export class RecordStore {
  statements = [];
  violations = [];
  documents = new Map();
  isDown = false;
  preferences;
  lastAsked = 0;
  #registration = randomUUID();
  #session;

  /** `server` is one of `serve()`. */
  constructor(server) {
    this.url = server.url;
    const guard = (handle) => async (request, response) => {
      this.lastAsked = Date.now();
      const query = Object.fromEntries(new URL(request.url, this.url).searchParams);
      const body = await text(request);
      let [status, answer] = [400, undefined];
      try {
        [status, answer] = this.isDown ? [503] : handle(request, query, body && JSON.parse(body));
      } catch (error) {
        this.violations.push(error.message);
      }
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(answer));
    };
    Object.assign(server.routes, {
      '/token': guard((request, query) => this.#giveToken(request, query)),
      '/xapi/statements': guard((...args) => this.#serveStatements(...args)),
      '/xapi/activities/state': guard((...args) => this.#serveState(...args)),
      '/xapi/agents/profile': guard((request) => {
        this.#admit(request);
        this.#session.hasReadPreferences = true;
        return [this.preferences ? 200 : 404, this.preferences];
      }),
    });
  }

  /** The verbs of the last visit. */
  get verbs() {
    return this.#session.statements.map(verbOf);
  }

  /** Begins a visit, and gives the query to launch with. */
  launch(data = {}) {
    const id = randomUUID();
    const contextTemplate = {
      contextActivities: { grouping: [{ id: 'urn:publisher:lesson' }] },
      extensions: { [`${CONTEXT}extensions/sessionid`]: id },
    };
    this.#session = {
      id,
      statements: [],
      data: { launchMode: 'Normal', moveOn: 'Passed', contextTemplate, ...data },
    };
    const addresses = { endpoint: `${this.url}/xapi`, fetch: `${this.url}/token?session=${id}` };
    return `?${new URLSearchParams({ ...addresses, actor: JSON.stringify(ACTOR), registration: this.#registration, activityId: ACTIVITY })}`;
  }

  #giveToken({ method }, query) {
    demand(
      method === 'POST' && query.session === this.#session.id && !this.#session.token,
      'The token is fetched once, by POST',
    );
    return [200, { 'auth-token': (this.#session.token = randomUUID()) }];
  }

  #admit({ headers }) {
    demand(headers.authorization === `Basic ${this.#session.token}`, 'The token is sent');
    demand(/^1\.0\.\d$/.test(headers['x-experience-api-version']), 'The version is sent');
  }

  #serveState(request, { stateId, agent, activityId, registration }, body) {
    this.#admit(request);
    demand(
      isDeepStrictEqual([JSON.parse(agent), activityId, registration], [ACTOR, ACTIVITY, this.#registration]),
      'A state is of the launch',
    );
    const found = stateId === 'LMS.LaunchData' ? this.#session.data : this.documents.get(stateId);
    if (request.method === 'GET') return [found ? 200 : 404, found];
    demand(stateId !== 'LMS.LaunchData', 'The launch data is left alone');
    this.documents.set(stateId, body);
    return [204];
  }

  #serveStatements(request, query, body) {
    this.#admit(request);
    if (request.method === 'GET')
      return [200, { statements: this.statements.filter(({ verb }) => verb.id === query.verb) }];
    for (const statement of [body].flat()) {
      if (this.statements.some(({ id }) => id === statement.id)) return [409];
      this.#check(statement);
      this.statements.push(statement);
      this.#session.statements.push(statement);
    }
    return [200, [body].flat().map(({ id }) => id)];
  }

  #check(statement) {
    const { id, actor, timestamp, context, object, result = {} } = statement;
    const { data, statements: earlier, hasReadPreferences } = this.#session;
    const verb = verbOf(statement);
    const definedIn = (list) => list.filter((each) => isIn(each, 'cmi5')).map(verbOf);
    const [inSession, ever] = [definedIn(earlier), definedIn(this.statements)];
    demand(
      UUID.test(id) && timestamp.endsWith('Z') && isDeepStrictEqual(actor, ACTOR),
      'A statement has an id, a UTC time and the actor',
    );
    demand(context.registration === this.#registration, 'A statement has the registration');
    demand(
      isDeepStrictEqual(context.contextActivities.grouping, data.contextTemplate.contextActivities.grouping),
      'The template is kept',
    );
    demand(
      context.extensions[`${CONTEXT}extensions/sessionid`] === this.#session.id,
      'A statement has the session',
    );
    demand(
      hasReadPreferences && (verb === 'initialized') === !earlier.length,
      '"initialized" is first, after the preferences',
    );
    demand(
      earlier.every((each) => verbOf(each) !== 'terminated' || each.timestamp > timestamp),
      '"terminated" is last',
    );
    if (!isIn(statement, 'cmi5'))
      return demand(!isIn(statement, 'moveon') && verb === 'answered', 'Other statements do not move on');

    const isJudged = verb === 'passed' || verb === 'failed';
    demand(
      object.id === ACTIVITY && !inSession.includes(verb),
      `"${verb}" is about the lesson, and once in a visit`,
    );
    demand(
      data.launchMode === 'Normal' || /initialized|terminated/.test(verb),
      'Nothing is recorded in a review',
    );
    demand(verb !== 'completed' || !ever.includes(verb), '"completed" is once in an enrolment');
    demand(
      !isJudged || !(ever.includes('passed') || inSession.includes('failed')),
      'Nothing follows a pass, or a fail in its visit',
    );
    demand(result.success === (isJudged ? verb === 'passed' : undefined), 'Only a judgement has success');
    demand(result.completion === (verb === 'completed' || undefined), 'Only "completed" has completion');
    demand(isIn(statement, 'moveon') === (isJudged || verb === 'completed'), 'Those move on, and no others');
    demand(verb === 'initialized' || /^PT\d+(\.\d\d?)?S$/.test(result.duration), `"${verb}" has a duration`);
    demand(isJudged || !result.score, 'Only a judgement has a score');
    if (!isJudged) return undefined;
    const { scaled, raw, min, max } = result.score;
    demand(
      scaled >= 0 && scaled <= 1 && (raw === undefined || [raw, min, max].every(Number.isInteger)),
      'A score is in range, and in whole points',
    );
    demand(
      context.extensions[`${CONTEXT}extensions/masteryscore`] === data.masteryScore,
      'A judgement has the mastery score',
    );
    return demand(
      data.masteryScore === undefined || scaled >= data.masteryScore === result.success,
      'A judgement follows the mastery score',
    );
  }
}

function demand(isMet, rule) {
  if (!isMet) throw new Error(rule);
}
