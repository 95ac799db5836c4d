# Figures that others have published, matched to the digits they print.
# Where a publication gives only a limit or a threshold, the power is arbitrary.

- name: Public reference levels in four licence-free bands
  source: RF exposure safety - ICNIRP 2020, FCC MPE, SAR and safe distances (public engineering notes, 2026-10-13)
  device:
    distance: 10 m
    simultaneous: none
    transmitters:
      - {id: 433MHz, frequency: 433 MHz, eirp: 1 W}
      - {id: 868MHz, frequency: 868 MHz, eirp: 1 W}
      - {id: 915MHz, frequency: 915 MHz, eirp: 1 W}
      - {id: 2440MHz, frequency: 2440 MHz, eirp: 1 W}
  expect:
    433MHz: {mpe: {limit: 2.17 W/m2}}
    868MHz: {mpe: {limit: 4.34 W/m2}}
    915MHz: {mpe: {limit: 4.58 W/m2}}
    2440MHz: {mpe: {limit: 10.0 W/m2}}

- name: Occupational reference levels in the same bands
  source: RF exposure safety - ICNIRP 2020, FCC MPE, SAR and safe distances (public engineering notes, 2026-10-13)
  device:
    distance: 10 m
    exposure: occupational
    simultaneous: none
    transmitters:
      - {id: 433MHz, frequency: 433 MHz, eirp: 1 W}
      - {id: 868MHz, frequency: 868 MHz, eirp: 1 W}
      - {id: 915MHz, frequency: 915 MHz, eirp: 1 W}
      - {id: 2440MHz, frequency: 2440 MHz, eirp: 1 W}
  expect:
    433MHz: {mpe: {limit: 10.8 W/m2}}
    868MHz: {mpe: {limit: 21.7 W/m2}}
    915MHz: {mpe: {limit: 22.9 W/m2}}
    2440MHz: {mpe: {limit: 50.0 W/m2}}

- name: 28.2 W EIRP at 433 MHz needs 1.02 m
  source: RF exposure safety - ICNIRP 2020, FCC MPE, SAR and safe distances (public engineering notes, 2026-10-13)
  device: {distance: 2 m, transmitters: [{id: tx, frequency: 433 MHz, eirp: 28.2 W}]}
  expect:
    tx: {min_distance_cm: 102}

- name: With ground reflection it needs 1.63 m
  source: RF exposure safety - ICNIRP 2020, FCC MPE, SAR and safe distances (public engineering notes, 2026-10-13)
  device: {distance: 2 m, reflection: ground, transmitters: [{id: tx, frequency: 433 MHz, eirp: 28.2 W}]}
  expect:
    tx: {min_distance_cm: 163}

- name: At 8 MHz the public level is 70.0 V/m, which a plane wave reaches before 0.275 A/m
  source: Safety notes of the HelmKit project
  device: {distance: 10 m, transmitters: [{id: 8MHz, frequency: 8 MHz, eirp: 1 W}]}
  expect:
    8MHz: {mpe: {limit: 70.0 V/m}}

- name: The public level at 146 MHz
  source: Tartanleaf.com's amateur-radio calculator, for ARPANSA RPS S-1, which adopts these levels
  device: {distance: 10 m, transmitters: [{id: 146MHz, frequency: 146 MHz, eirp: 1 W}]}
  expect:
    146MHz: {mpe: {limit: 2 W/m2}}
