// The build writes the module itself, from these parts of Don Cross's Astronomy Engine.
export {
  BaryState,
  Body,
  C_AUDAY,
  EquatorFromVector,
  GeoVector,
  KM_PER_AU,
  MakeTime,
  RotateVector,
  Rotation_EQJ_EQD,
  SiderealTime,
  Vector,
} from "astronomy-engine";
