/** The decoder's and the spotter's settings. `training/README.md` says how they are chosen. */
export const TUNING = {
  beams: 3,
  /** A beam this far behind the best, in natural log units, is dropped. */
  beamMargin: 4,
  /** The letter head's share of the score; the decoder has the rest. */
  letterWeight: 0.05,
  /** Offsets the search's liking for short lines. */
  tokenBonus: 0.3,
  /** Multiplies the cost of ending where the decoder would go on, or giving up would beat any hard line. */
  endWeight: 4,
  phraseBonusPerLetter: 0.2,
  rosterBonusPerLetter: 0.45,
  activeUnitBonusPerLetter: 0.48,
  /** Charged once to a line with the word, which is far commoner in training than on the air. */
  maydayCost: 3,
  /** Spotter score = keyword head's log odds + `phoneWeight` × log probability of the phones. */
  phoneWeight: 1,
  mayday: { weak: -2, strong: 2 },
  emergencyTraffic: { weak: -18, strong: -10 },
};
