import type { SystemName } from '../count/system.ts';
import { matrixStage } from './biproportional/lower.ts';
import { upperStage, winnersStage } from './biproportional/upper.ts';
import { districtStage, remainingSeatsStage } from './district.ts';
import { dueStage, levellingSeatsStage } from './levelling/national.ts';
import { levellingPlacingStage, refillStage } from './levelling/placing.ts';
import { returnStage } from './levelling/return.ts';
import { linkedDistrictStage, linkStage } from './links.ts';
import { addSeatsInDistrictStage, addSeatsNationallyStage } from './majority/add-seats.ts';
import { bonusStage } from './majority/bonus.ts';
import { districtBeforeMajorityStage, freedSeatsStage, lastSeatStage } from './majority/last-seat.ts';
import { overhangStage, winsOutsideStage } from './overhang.ts';
import type { CountStage, DistrictStage } from './stage.ts';
import { houseStage, topDownPlacingStage } from './top-down.ts';

/** The stages that follow qualifying, in order. */
export interface System {
  readonly inEachDistrict: readonly DistrictStage[];
  readonly acrossDistricts: readonly CountStage[];
}

const inEachDistrict = (...stages: DistrictStage[]): System => ({ inEachDistrict: stages, acrossDistricts: [] });
const acrossDistricts = (...stages: CountStage[]): System => ({ inEachDistrict: [], acrossDistricts: stages });

export const SYSTEMS: Readonly<Record<SystemName, System>> = {
  'one-stage': inEachDistrict(districtStage),
  links: inEachDistrict(linkedDistrictStage, linkStage),
  overhang: inEachDistrict(winsOutsideStage, remainingSeatsStage, overhangStage),
  bonus: inEachDistrict(bonusStage, remainingSeatsStage),
  'last-seat': inEachDistrict(districtBeforeMajorityStage, lastSeatStage, freedSeatsStage),
  'add-seats': inEachDistrict(districtStage, addSeatsInDistrictStage),
  levelling: {
    inEachDistrict: [districtStage],
    acrossDistricts: [dueStage, returnStage, refillStage, levellingSeatsStage, levellingPlacingStage],
  },
  'top-down': acrossDistricts(houseStage, addSeatsNationallyStage, topDownPlacingStage),
  biproportional: acrossDistricts(upperStage, winnersStage, matrixStage),
};
