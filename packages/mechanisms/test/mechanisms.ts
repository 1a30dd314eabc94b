import { cttc, cttcr, doubleMatching, localSearch, naiveTtc, sd, swap } from '../src/index.js';

export const mechanisms = {
  sd,
  'naive-ttc': naiveTtc,
  cttc,
  cttcr,
  swap,
  'double-matching': doubleMatching,
  'local-search': localSearch,
};

export type MechanismName = keyof typeof mechanisms;
