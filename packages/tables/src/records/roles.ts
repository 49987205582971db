import { anyOf, type Role } from '../roles';

const SPAN = '(hours?|hrs|days|weeks|months|years|minutes|seconds|cycles|km|miles|mileage)';
const AGE = `(time|age|life|${SPAN})`;

export const TIME: Role = {
  name: 'time',
  label: 'the time',
  titles: anyOf(`
    t ages? times life(time|span)?s? duration ttf tbf runtime uptime distance kilomet(re|er)s ${SPAN}
    (failure|fail|survival|event|exit|end|stateend|stop|operating|running|run|service|total)${AGE}s?
    ${AGE}(to|at|until|of)(failure|event|end|removal|exit)(or(suspension|censoring))?
    ${AGE}(inservice|run|operated) failedat
    zeit alter lebensdauer laufzeit betriebsstunden temps duree tiempo edad tempo idade`),
};

export const EVENT: Role = {
  name: 'event',
  label: 'the event',
  titles: anyOf(`
    events? event(type|observed|flag|indicator) status (is|has)?fail(ed|ure)?(flag|indicator|status|yn)?
    (state|status)?(fs|fors) fail(ed|ure)(or)?(suspended|suspension|censored) delta dead died
    ereignis ausfall ausgefallen evenement evento falha fallo`),
  otherwise: anyOf('state outcome result observed failures statut estado'),
};

export const CENSORED: Role = {
  name: 'censored',
  label: 'the mark of survivors',
  titles: anyOf(`
    (is)?(right)?censor(ed|ing)?(flag|indicator|type|status|yn)? (is)?suspen(ded|sion)
    survived survivor (still)(running|inservice|working) alive zensiert censure censurado`),
};

export const ENTRY: Role = {
  name: 'entry',
  label: 'the age at entry',
  titles: anyOf(`
    (entry|start|truncation)${AGE} ${AGE}(at|of)(entry|start) (late|delayed)entry entrydate
    (left)?truncat(ion|ed)(at)? observedfrom observationstart startofobservation`),
};

export const COUNT: Role = {
  name: 'count',
  label: 'the count',
  titles: anyOf(`
    counts n qty quantity freq(uency)? (number|num|no)?of(units|items) numberinstate unitcount
    anzahl nombre cantidad quantidade`),
};

export const LOWER: Role = {
  name: 'lower',
  label: 'the lower bound',
  titles: anyOf(`
    (lower|left)(bound|limit|${AGE})? ${AGE}(lower|from|min) interval(start|lower) lb
    last(ok|good|seenworking)(date)?`),
  otherwise: anyOf('from'),
};

export const UPPER: Role = {
  name: 'upper',
  label: 'the upper bound',
  titles: anyOf(`
    (upper|right)(bound|limit|${AGE})? ${AGE}(upper|to|max) interval(end|upper) ub
    foundfailed(date)?`),
  otherwise: anyOf('to'),
};

export const FAILURE_DATE: Role = {
  name: 'failure-date',
  label: 'the date of failure',
  titles: anyOf(`
    (date|year)?(of)?fail(ed|ure)?(date|on|at|year)? ausfall(datum)? datede(panne|defaillance)`),
};

export const END_DATE: Role = {
  name: 'end-date',
  label: 'the date of removal or last sighting',
  titles: anyOf(`
    (date|year)?(of)?(end(ed)?|stop|exit|remov(ed|al)|replace(d|ment)|retire(d|ment))(date|on|at|year)?
    (date)?(last(seen|observed)|asof|censor(ed|ing)?|suspen(ded|sion)|decommission(ed|ing))(date|on)?
    outofservice(date)? eventdate ausbau(datum)?`),
  otherwise: anyOf('date to until'),
};

export const FINDING: Role = {
  name: 'finding',
  label: 'the finding',
  titles: anyOf('findings inspection(result|outcome|finding)s? befund'),
  otherwise: anyOf('event(type)? result outcome status state condition'),
};

/** Of a row in a log of inspections, as an age or a date. */
export const WHEN: Role = {
  name: 'time',
  label: 'the age or date of each row',
  titles: anyOf(`
    ${AGE} date datum when (inspection|event|visit|operating|running)(date|${AGE})
    (date|${AGE})(of|at)(inspection|event) inspected(on|at)`),
};

export const RECORD_ROLES = [
  TIME,
  EVENT,
  CENSORED,
  ENTRY,
  COUNT,
  LOWER,
  UPPER,
  FAILURE_DATE,
  END_DATE,
  FINDING,
  WHEN,
];
