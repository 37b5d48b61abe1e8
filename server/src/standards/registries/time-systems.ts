import type { RegistryData } from './registry';

export function timeSystems(): RegistryData {
  return {
    title: 'time system',
    entries: {
      UTC: 'Coordinated Universal Time: atomic seconds, kept near UT1 by leap seconds.',
      TAI: 'International Atomic Time. It has no leap seconds, and has been 37 s ahead of UTC since 2017.',
      TT: 'Terrestrial Time: TAI + 32.184 s.',
      GPS: 'GPS system time: TAI - 19 s, with no leap seconds.',
      TDB: 'Barycentric Dynamical Time, the argument of planetary ephemerides. It stays within 2 ms of TT.',
      UT1: "Universal Time, which follows the Earth's rotation and so runs unevenly.",
      TCB: 'Barycentric Coordinate Time. It gains about half a second a year on TDB.',
      TCG: 'Geocentric Coordinate Time. It gains about 22 ms a year on TT.',
      GMST: 'Greenwich Mean Sidereal Time: the hour angle of the mean equinox at Greenwich.',
      MET: 'Mission Elapsed Time. Times are durations, such as 0000-045T12:00:00, from an agreed epoch.',
      MRT: 'Mission Relative Time. Times are durations, such as 0000-045T12:00:00, from an agreed event.',
      SCLK: "The spacecraft's own clock. The partners must agree on how it relates to other time systems.",
      ET: 'Ephemeris Time, the forerunner of TT and TDB. SPICE uses the name for TDB.',
      BEIDOU: 'BeiDou system time: TAI - 33 s, with no leap seconds.',
      GALILEO: 'Galileo system time: TAI - 19 s, with no leap seconds.',
      GLONASS: 'GLONASS system time: three hours ahead of UTC, with its leap seconds.',
      NAVIC: 'NavIC system time: TAI - 19 s, with no leap seconds.',
    },
    nicknames: {
      GMT: 'UTC',
      UTCG: 'UTC',
      ZULU: 'UTC',
      TDT: 'TT',
      GPST: 'GPS',
      BDT: 'BEIDOU',
      IRNSS: 'NAVIC',
    },
  };
}
