'use strict';

/** How values look. A cell is [text, tone], and its text is never parsed as HTML. */
const cells = (() => {
  const NONE = ['–', 'none'];
  const WORDS = {
    out_of_service: 'out of service', extended_operations: 'extended', no_clock: 'none', no_orbit: 'no orbit',
    authenticated: 'ok', available: 'ok', not_available: 'none', e1b: 'E1-B', e5a: 'E5a', e5b: 'E5b', e6b: 'E6-B',
  };
  const LOSSY = 0.05;
  const QUIET_SECONDS = 60;

  const words = name => WORDS[name] ?? name.replaceAll('_', ' ');
  const known = (value, cell) => value === null || value === undefined ? NONE : cell(value);
  const number = (value, decimals, unit) => `${value.toFixed(decimals).replace(/^-(?=[0.]*$)/, '').replace('-', '−')}${unit}`;

  function span(seconds) {
    const [, size, unit] = [[90, 1, 's'], [10800, 60, 'min'], [172800, 3600, 'h'], [Infinity, 86400, 'days']]
        .find(([below]) => Math.abs(seconds) < below);
    return `${seconds < 0 ? '−' : ''}${Math.floor(Math.abs(seconds) / size)} ${unit}`;
  }

  const ago = seconds => Math.abs(seconds) < 15 ? 'now' : seconds < 0 ? `in ${span(-seconds)}` : `${span(seconds)} ago`;
  const heard = row => row.heard_age_s !== null && row.heard_age_s < QUIET_SECONDS;
  const tone = event => ({raised: 'bad', cleared: 'good', noted: 'warn'})[event.state];
  const title = event => [event.satellite, event.signal && words(event.signal), words(event.kind)].filter(Boolean).join(' ');

  /** The columns of the satellites: heading, explanation and cell. */
  function satellites(state) {
    const alarm = (row, kind) => state.alarms.some(open => open.satellite === row.satellite && open.kind === kind) ? 'bad' : '';
    const jumped = (row, kind) => state.events.some(
        event => event.satellite === row.satellite && event.kind === kind && event.time === row.set.toe) ? 'warn' : '';
    const health = signal => [words(signal), 'Health, as last broadcast', row =>
        row.health[signal] === 'unknown' ? NONE : [words(row.health[signal]), row.health[signal] === 'ok' ? 'good' : 'bad']];
    const service = tones => value => [words(value), tones[value] ?? 'none'];
    return [
      ['Sat', 'Click for the last day', row => [row.satellite, '', `#${row.satellite}`]],
      ...['e1b', 'e5a', 'e5b'].map(health),
      ['SISA', 'Signal-in-space accuracy', row => known(row.set, set => set.sisa_m === null ? ['NAPA', 'bad'] : [number(set.sisa_m, 2, ' m')])],
      ['Ephemeris', 'Time since toe', row => known(row.ephemeris_age_s, age => [span(age), alarm(row, 'old_ephemeris')])],
      ['Heard', 'Last valid page', row => alarm(row, 'silent') && row.heard_age_s === null
          ? ['never', 'bad'] : known(row.heard_age_s, age => [ago(age), alarm(row, 'silent')])],
      ['Orbit jump', 'Between the last two sets', row => known(row.set?.orbit_m, metres => [number(metres, 2, ' m'), jumped(row, 'orbit_jump')])],
      ['Clock jump', 'Between the last two sets', row => known(row.set?.clock_ns, nanos => [number(nanos, 2, ' ns'), jumped(row, 'clock_jump')])],
      ['Elev.', 'Elevation at the site', row => known(row.elevation_degrees, degrees =>
          [number(degrees, 0, '°'), degrees < state.site.mask_degrees ? 'none' : ''])],
      ['C/N0', 'dB-Hz on E1, or else on the signal that is named', row => known(Object.entries(row.cn0_dbhz)[0], ([signal, cn0]) =>
          [(signal === 'e1b' ? '' : `${words(signal)} `) + number(cn0, 0, '')])],
      ['Lost', 'Pages that failed or were missing in the last 10 to 15 minutes', row =>
          known(row.lost_share, share => [number(100 * share, 1, ' %'), share > LOSSY ? 'warn' : ''])],
      ['OSNMA', state.osnma ?? 'Whether the set in force is authenticated', row => known(row.osnma, service({authenticated: 'good', failed: 'bad'}))],
      ['HAS', 'What the High Accuracy Service offers', row => known(row.has, service({available: 'good', do_not_use: 'bad', stopped: 'bad'}))],
    ];
  }

  const events = [
    ['When', '', event => [ago(event.age_s)]],
    ['Time', '', event => [event.time.replace('T', ' ').slice(0, 19), 'none']],
    ['What', '', event => [title(event)]],
    ['', '', event => [event.state, tone(event)]],
    ['', '', event => [event.detail]],
  ];

  const channels = [
    ...['Source', 'Id', 'Satellite', 'Signal', 'Format'].map(name => [name, '', row => known(row[name.toLowerCase()], text => [text])]),
    ...['Valid', 'Rescued', 'Failed', 'Held', 'Dropped'].map(name => [name, '', row => [row.pages[name.toLowerCase()]]]),
    ['Last page', '', row => known(row.heard_age_s, age => [ago(age)])],
  ];

  return {words, span, ago, heard, tone, title, satellites, events, channels};
})();
