/** The most inspections, and the most lives, that one history may hold. */
export const MAX_EVENTS = 100_000;
export const MAX_LEVELS = 100;
/** The most ages in a state matrix. */
export const MAX_AGES = 1000;
/** The most intervals in a grid. */
export const MAX_INTERVALS = 5000;
export const MAX_RISK_LEVEL = 0.9999;
/** Times within this share of each other are one time, whatever their units have rounded off. */
export const TIE = 1e-10;
