'use strict';

/** Fetches the state and fills the page. All text goes in as text nodes. */
(() => {
  const REFRESH_MS = 3000;
  const REDRAW_MS = 30000;
  const PATIENCE_MS = 20000;
  const LIVE_SECONDS = 600;
  const element = id => document.getElementById(id);
  const count = (number, name) => `${number} ${name}${number === 1 ? '' : 's'}`;
  let answeredAt = Date.now();
  let drawnAt = 0;
  let drawnAlarms;

  async function load(name) {
    // Without the login that the page's own address may hold, which fetch refuses.
    const response = await fetch(new URL(name, location.origin + location.pathname), {signal: AbortSignal.timeout(PATIENCE_MS)});
    if (!response.ok) {
      throw new Error(`status ${response.status}`);
    }
    return response.json();
  }

  function make(tag, properties, ...children) {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
  }

  function about(satellite, made) {
    if (satellite) {
      made.dataset.satellite = satellite;
    }
    return made;
  }

  /** Leaves what has not changed alone, so that a selection or the keyboard's focus lasts. */
  function fill(parent, children) {
    children.forEach((child, i) => {
      const old = parent.children[i];
      if (!old) {
        parent.append(child);
      } else if (child.children.length && old.cloneNode().isEqualNode(child.cloneNode())) {
        fill(old, [...child.children]);
      } else if (!old.isEqualNode(child)) {
        old.replaceWith(child);
      }
    });
    [...parent.children].slice(children.length).forEach(surplus => surplus.remove());
  }

  function table(id, columns, rows, empty, rowClass = () => '') {
    const cell = ([text, className = '', href]) => make('td', {className}, href ? make('a', {href}, text) : text);
    const body = rows.map(row => about(row.satellite, make('tr', {className: rowClass(row)}, ...columns.map(column => cell(column[2](row))))));
    fill(element(id), rows.length
        ? [make('thead', {}, make('tr', {}, ...columns.map(([heading, title]) => make('th', {title}, heading)))), make('tbody', {}, ...body)]
        : [make('caption', {className: 'note'}, empty)]);
  }

  const item = (className, name, aside, detail) =>
      make('li', {className}, make('b', {}, name), make('span', {}, aside), make('p', {}, detail));
  const list = (id, items, empty) => fill(element(id), items.length ? items : [item('', '', '', empty)]);
  const task = ({name, state, troubled}) => item(troubled ? 'bad' : 'good', name, '', state);
  const event = (each, suffix) =>
      about(each.satellite, item(cells.tone(each), cells.title(each) + suffix, cells.ago(each.age_s), each.detail));

  function source(row) {
    const age = row.heard_age_s;
    const pages = row.channels.reduce((sum, channel) => sum + channel.pages.valid, 0);
    const given = pages || !row.records ? `${pages.toLocaleString('en')} pages` : count(row.records, 'record');
    return item(row.troubled ? 'bad' : age === null || cells.heard(row) ? 'good' : 'warn', row.name, age === null ? '' : cells.ago(age),
        row.troubled ? row.state : [row.state, given, row.problems && count(row.problems, 'problem')].filter(Boolean).join(' · '));
  }

  function showHeader(state, watched, troubles) {
    const heard = state.satellites.filter(cells.heard).length;
    const alarms = watched ? count(state.alarms.length, 'open alarm') : 'no monitor';
    element('summary').textContent =
        [alarms, troubles && `${troubles} in trouble`, `${heard} of ${count(state.satellites.length, 'satellite')} heard`].filter(Boolean).join(' · ');
    const lag = state.behind_host_s;
    element('clock').textContent = `${state.time.replace('T', ' ')} GST`
        + (Math.abs(lag) > LIVE_SECONDS ? `, the data's time: ${cells.span(Math.abs(lag))} ${lag > 0 ? 'behind' : 'ahead of'} the host's clock` : '');
    document.title = state.alarms.length + troubles ? `(${state.alarms.length + troubles}) galnav` : 'galnav';
  }

  function show(state) {
    const watched = state.tasks.some(each => each.name === 'processor monitor');
    const troubled = state.tasks.filter(each => each.troubled);
    showHeader(state, watched, troubled.length + state.sources.filter(row => row.troubled).length);
    list('alarms', state.alarms.map(alarm => event(alarm, '')), watched ? 'None.' : 'Nothing is watched: the monitor is not running.');
    list('sources', [...[...state.sources].sort((one, other) => other.troubled - one.troubled).map(source), ...troubled.map(task)],
        'None: configure org.galnav.source.');
    list('latest', state.events.filter(each => each.state !== 'raised').slice(0, 20)
        .map(each => event(each, each.state === 'cleared' ? ' cleared' : '')), 'None besides the alarms.');
    element('satellites').style.setProperty('--rows', state.satellites.length);
    table('satellites', cells.satellites(state), state.satellites, 'No satellite has been heard yet.',
        row => state.alarms.some(alarm => alarm.satellite === row.satellite) ? 'alarm' : cells.heard(row) ? '' : 'quiet');
    table('events', cells.events, state.events, 'None.');
    table('channels', cells.channels, state.sources.flatMap(row => row.channels.map(channel => ({...channel, source: row.name}))), 'None.');
    list('tasks', [...state.tasks.map(task), ...state.listeners.map(({name, delivered, queued, dropped, failed}) =>
        item(dropped || failed ? 'warn' : 'good', name, '', `${delivered} delivered, ${queued} queued, ${dropped} dropped, ${failed} failed`))], 'None.');
    element('site').textContent = state.site
        ? `At ${state.site.place.latitude_degrees}°, ${state.site.place.longitude_degrees}°. The dotted ring is the mask.`
        : 'This and the elevations need a site in the configuration org.galnav.monitor.';
  }

  /** The address names the open satellite, so it can be passed on. */
  async function showDay() {
    const satellite = location.hash.match(/^#(E\d\d)$/)?.[1];
    if (!satellite) {
      element('day').close();
      return;
    }
    const day = await load(`${satellite}.json`).catch(() => null);
    if (day && location.hash === `#${satellite}`) {
      element('day-title').textContent = `${satellite}: the last day, in GST`;
      table('day-events', cells.events, day.events, 'No events.');
      element('day').showModal();
      plots.day(day);
    }
  }

  async function refresh() {
    try {
      const state = await load('state.json');
      show(state);
      answeredAt = Date.now();
      document.body.classList.remove('stale');
      const alarms = JSON.stringify([state.satellites.length, state.alarms.map(alarm => alarm.satellite)]);
      if (alarms !== drawnAlarms || answeredAt - drawnAt > REDRAW_MS) {
        [drawnAt, drawnAlarms] = [answeredAt, alarms];
        plots.constellation(state, await load('tracks.json'));
        await showDay();
      }
    } catch (failure) {
      document.body.classList.add('stale');
      document.title = 'No answer: galnav';
      element('summary').textContent =
          `The host has not answered for ${cells.span((Date.now() - answeredAt) / 1000)} (${failure.message}), so this is out of date.`;
    }
    setTimeout(refresh, REFRESH_MS);
  }

  document.querySelector('main').addEventListener('click', ({target}) => {
    const satellite = target.closest('[data-satellite]')?.dataset.satellite;
    if (satellite && getSelection().isCollapsed) {
      location.hash = satellite;
    }
  });
  element('day').addEventListener('close', () => location.hash = 'all');
  addEventListener('hashchange', showDay);
  refresh();
})();
