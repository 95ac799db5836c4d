# Figures that others have published, matched to the digits they print.
# Where a publication gives only a limit or a threshold, the power is arbitrary.

- name: The reference level at 1000 MHz
  source: H. Mazar, Human Radio Frequency Exposure Limits, EMC Europe 2016
  device: {distance: 10 m, transmitters: [{id: 1000MHz, frequency: 1000 MHz, eirp: 1 W}]}
  expect:
    1000MHz: {mpe: {limit: 5 W/m2}}
