/** The decoder's and the spotter's settings. `training/README.md` says how they are chosen. */
export const TUNING = {
  beams: 4,
  /** A beam this far behind the best, in natural log units, is dropped. */
  beamMargin: 6,
  /** The letter head's share of the score; the decoder has the rest. */
  letterWeight: 0.05,
  /** Offsets the search's liking for short lines. */
  tokenBonus: 0.8,
  /** Multiplies the cost of ending where the decoder would go on, or giving up would beat any hard line. */
  endWeight: 4,
  phraseBonusPerLetter: 0.06,
  activeUnitBonusPerLetter: 0.15,
  /** Spotter score = keyword head's log odds + `phoneWeight` × log probability of the phones. */
  phoneWeight: 1,
  mayday: { weak: -5, strong: 0 },
  emergencyTraffic: { weak: -8, strong: -3 },
};
