export const TIME_UNITS = ['second', 'minute', 'hour', 'day', 'week', 'month', 'year'] as const;
export type TimeUnit = (typeof TIME_UNITS)[number];

/** A month and a year are their mean lengths, so that equal spans give equal ages. */
export const DAYS_IN: Readonly<Record<TimeUnit, number>> = {
  second: 1 / 86_400,
  minute: 1 / 1440,
  hour: 1 / 24,
  day: 1,
  week: 7,
  month: 365.25 / 12,
  year: 365.25,
};

const SPELLINGS: Readonly<Record<TimeUnit, RegExp>> = {
  second: /^(s|secs?|seconds?)$/,
  minute: /^(mins?|minutes?)$/,
  hour: /^(h|hrs?|hours?|std|stunden|heures|horas)$/,
  day: /^(d|days?|tage|jours|d[ií]as)$/,
  week: /^(w|wks?|weeks?|wochen|semaines|semanas)$/,
  month: /^(mos?|mths?|months?|monate|mois|meses)$/,
  year: /^(a|y|yrs?|years?|jahre|ans|années|a[nñ]os)$/,
};

/** The unit that a label such as "Hours" or "yr" stands for, if it is one of time. */
export function timeUnitOf(label: string | undefined): TimeUnit | undefined {
  const word = label?.trim().toLowerCase().replace(/\.$/, '') ?? '';
  return TIME_UNITS.find((unit) => SPELLINGS[unit].test(word));
}
