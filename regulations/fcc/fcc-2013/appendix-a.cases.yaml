# The 1 g thresholds of KDB 447498 D01 v06, Appendix A, as far as they are legible in the copy filed under
# FCC ID N4ZFT1800. Each is entered as the power. The appendix calls itself approximate and the equation decides,
# so the test value, worked out from step a), is near 3.0 and a few cells are not excluded.

- name: The 150 MHz row
  source: KDB 447498 D01 v06, Appendix A
  device:
    simultaneous: none
    transmitters:
      - {id: 5mm, frequency: 150 MHz, power: 39 mW, gain: 0 dBi, distance: 5 mm}
      - {id: 10mm, frequency: 150 MHz, power: 77 mW, gain: 0 dBi, distance: 10 mm}
      - {id: 15mm, frequency: 150 MHz, power: 116 mW, gain: 0 dBi, distance: 15 mm}
      - {id: 20mm, frequency: 150 MHz, power: 155 mW, gain: 0 dBi, distance: 20 mm}
      - {id: 25mm, frequency: 150 MHz, power: 194 mW, gain: 0 dBi, distance: 25 mm}
      - {id: 30mm, frequency: 150 MHz, power: 232 mW, gain: 0 dBi, distance: 30 mm}
      - {id: 35mm, frequency: 150 MHz, power: 271 mW, gain: 0 dBi, distance: 35 mm}
      - {id: 40mm, frequency: 150 MHz, power: 310 mW, gain: 0 dBi, distance: 40 mm}
      - {id: 45mm, frequency: 150 MHz, power: 349 mW, gain: 0 dBi, distance: 45 mm}
      - {id: 50mm, frequency: 150 MHz, power: 387 mW, gain: 0 dBi, distance: 50 mm}
  expect:
    5mm: {exempt-sar: {status: exempt, value: 3.0}}
    10mm: {exempt-sar: {status: exempt, value: 3.0}}
    15mm: {exempt-sar: {status: exempt, value: 3.0}}
    20mm: {exempt-sar: {status: exempt, value: 3.0}}
    25mm: {exempt-sar: {status: exempt, value: 3.0}}
    30mm: {exempt-sar: {status: exempt, value: 3.0}}
    35mm: {exempt-sar: {status: exempt, value: 3.0}}
    40mm: {exempt-sar: {status: exempt, value: 3.0}}
    45mm: {exempt-sar: {status: exempt, value: 3.0}}
    50mm: {exempt-sar: {status: exempt, value: 3.0}}

- name: The 300 MHz row
  source: KDB 447498 D01 v06, Appendix A
  device:
    simultaneous: none
    transmitters:
      - {id: 5mm, frequency: 300 MHz, power: 27 mW, gain: 0 dBi, distance: 5 mm}
      - {id: 10mm, frequency: 300 MHz, power: 55 mW, gain: 0 dBi, distance: 10 mm}
      - {id: 15mm, frequency: 300 MHz, power: 82 mW, gain: 0 dBi, distance: 15 mm}
      - {id: 20mm, frequency: 300 MHz, power: 110 mW, gain: 0 dBi, distance: 20 mm}
      - {id: 25mm, frequency: 300 MHz, power: 137 mW, gain: 0 dBi, distance: 25 mm}
      - {id: 30mm, frequency: 300 MHz, power: 164 mW, gain: 0 dBi, distance: 30 mm}
      - {id: 35mm, frequency: 300 MHz, power: 192 mW, gain: 0 dBi, distance: 35 mm}
      - {id: 40mm, frequency: 300 MHz, power: 219 mW, gain: 0 dBi, distance: 40 mm}
      - {id: 45mm, frequency: 300 MHz, power: 246 mW, gain: 0 dBi, distance: 45 mm}
      - {id: 50mm, frequency: 300 MHz, power: 274 mW, gain: 0 dBi, distance: 50 mm}
  expect:
    5mm: {exempt-sar: {status: exempt, value: 3.0}}
    10mm: {exempt-sar: {status: exempt, value: 3.0}}
    15mm: {exempt-sar: {status: exempt, value: 3.0}}
    20mm: {exempt-sar: {status: exempt, value: 3.0}}
    25mm: {exempt-sar: {status: exempt, value: 3.0}}
    30mm: {exempt-sar: {status: exempt, value: 3.0}}
    35mm: {exempt-sar: {status: exempt, value: 3.0}}
    40mm: {exempt-sar: {status: exempt, value: 3.0}}
    45mm: {exempt-sar: {status: exempt, value: 3.0}}
    50mm: {exempt-sar: {status: exempt, value: 3.0}}

- name: The 450 MHz row
  source: KDB 447498 D01 v06, Appendix A
  device:
    simultaneous: none
    transmitters:
      - {id: 5mm, frequency: 450 MHz, power: 22 mW, gain: 0 dBi, distance: 5 mm}
      - {id: 10mm, frequency: 450 MHz, power: 45 mW, gain: 0 dBi, distance: 10 mm}
      - {id: 15mm, frequency: 450 MHz, power: 67 mW, gain: 0 dBi, distance: 15 mm}
      - {id: 20mm, frequency: 450 MHz, power: 89 mW, gain: 0 dBi, distance: 20 mm}
      - {id: 25mm, frequency: 450 MHz, power: 112 mW, gain: 0 dBi, distance: 25 mm}
      - {id: 30mm, frequency: 450 MHz, power: 134 mW, gain: 0 dBi, distance: 30 mm}
      - {id: 35mm, frequency: 450 MHz, power: 157 mW, gain: 0 dBi, distance: 35 mm}
      - {id: 40mm, frequency: 450 MHz, power: 179 mW, gain: 0 dBi, distance: 40 mm}
      - {id: 45mm, frequency: 450 MHz, power: 201 mW, gain: 0 dBi, distance: 45 mm}
      - {id: 50mm, frequency: 450 MHz, power: 224 mW, gain: 0 dBi, distance: 50 mm}
  expect:
    5mm: {exempt-sar: {status: exempt, value: 3.0}}
    10mm: {exempt-sar: {status: exempt, value: 3.0}}
    15mm: {exempt-sar: {status: exempt, value: 3.0}}
    20mm: {exempt-sar: {status: exempt, value: 3.0}}
    25mm: {exempt-sar: {status: exempt, value: 3.0}}
    30mm: {exempt-sar: {status: exempt, value: 3.0}}
    35mm: {exempt-sar: {status: exempt, value: 3.0}}
    40mm: {exempt-sar: {status: exempt, value: 3.0}}
    45mm: {exempt-sar: {status: exempt, value: 3.0}}
    50mm: {exempt-sar: {status: exempt, value: 3.0}}

- name: The 835 MHz row
  source: KDB 447498 D01 v06, Appendix A
  device:
    simultaneous: none
    transmitters:
      - {id: 5mm, frequency: 835 MHz, power: 16 mW, gain: 0 dBi, distance: 5 mm}
      - {id: 10mm, frequency: 835 MHz, power: 33 mW, gain: 0 dBi, distance: 10 mm}
      - {id: 20mm, frequency: 835 MHz, power: 66 mW, gain: 0 dBi, distance: 20 mm}
      - {id: 25mm, frequency: 835 MHz, power: 82 mW, gain: 0 dBi, distance: 25 mm}
      - {id: 30mm, frequency: 835 MHz, power: 98 mW, gain: 0 dBi, distance: 30 mm}
      - {id: 35mm, frequency: 835 MHz, power: 115 mW, gain: 0 dBi, distance: 35 mm}
  expect:
    5mm: {exempt-sar: {status: exempt, value: 2.9}}
    10mm: {exempt-sar: {status: exempt, value: 3.0}}
    20mm: {exempt-sar: {status: exempt, value: 3.0}}
    25mm: {exempt-sar: {status: exempt, value: 3.0}}
    30mm: {exempt-sar: {status: exempt, value: 3.0}}
    35mm: {exempt-sar: {status: exempt, value: 3.0}}

- name: The 900 MHz row
  source: KDB 447498 D01 v06, Appendix A
  device:
    simultaneous: none
    transmitters:
      - {id: 5mm, frequency: 900 MHz, power: 16 mW, gain: 0 dBi, distance: 5 mm}
      - {id: 10mm, frequency: 900 MHz, power: 32 mW, gain: 0 dBi, distance: 10 mm}
      - {id: 15mm, frequency: 900 MHz, power: 47 mW, gain: 0 dBi, distance: 15 mm}
      - {id: 20mm, frequency: 900 MHz, power: 63 mW, gain: 0 dBi, distance: 20 mm}
      - {id: 25mm, frequency: 900 MHz, power: 79 mW, gain: 0 dBi, distance: 25 mm}
  expect:
    5mm: {exempt-sar: {status: exempt, value: 3.0}}
    10mm: {exempt-sar: {status: exempt, value: 3.0}}
    15mm: {exempt-sar: {status: exempt, value: 3.0}}
    20mm: {exempt-sar: {status: exempt, value: 3.0}}
    25mm: {exempt-sar: {status: exempt, value: 3.0}}

- name: The 1500 MHz row
  source: KDB 447498 D01 v06, Appendix A
  device:
    simultaneous: none
    transmitters:
      - {id: 5mm, frequency: 1500 MHz, power: 12 mW, gain: 0 dBi, distance: 5 mm}
      - {id: 10mm, frequency: 1500 MHz, power: 24 mW, gain: 0 dBi, distance: 10 mm}
      - {id: 15mm, frequency: 1500 MHz, power: 37 mW, gain: 0 dBi, distance: 15 mm}
      - {id: 20mm, frequency: 1500 MHz, power: 49 mW, gain: 0 dBi, distance: 20 mm}
  expect:
    5mm: {exempt-sar: {status: exempt, value: 2.9}}
    10mm: {exempt-sar: {status: exempt, value: 2.9}}
    15mm: {exempt-sar: {status: exempt, value: 3.0}}
    20mm: {exempt-sar: {status: exempt, value: 3.0}}

- name: The 1900 MHz row
  source: KDB 447498 D01 v06, Appendix A
  device:
    simultaneous: none
    transmitters:
      - {id: 5mm, frequency: 1900 MHz, power: 11 mW, gain: 0 dBi, distance: 5 mm}
      - {id: 10mm, frequency: 1900 MHz, power: 22 mW, gain: 0 dBi, distance: 10 mm}
      - {id: 15mm, frequency: 1900 MHz, power: 33 mW, gain: 0 dBi, distance: 15 mm}
      - {id: 20mm, frequency: 1900 MHz, power: 44 mW, gain: 0 dBi, distance: 20 mm}
      - {id: 25mm, frequency: 1900 MHz, power: 54 mW, gain: 0 dBi, distance: 25 mm}
  expect:
    5mm: {exempt-sar: {status: exempt, value: 3.0}}
    10mm: {exempt-sar: {status: exempt, value: 3.0}}
    15mm: {exempt-sar: {status: exempt, value: 3.0}}
    20mm: {exempt-sar: {status: exempt, value: 3.0}}
    25mm: {exempt-sar: {status: exempt, value: 3.0}}

- name: The 2450 MHz row
  source: KDB 447498 D01 v06, Appendix A
  device:
    simultaneous: none
    transmitters:
      - {id: 5mm, frequency: 2450 MHz, power: 10 mW, gain: 0 dBi, distance: 5 mm}
      - {id: 10mm, frequency: 2450 MHz, power: 19 mW, gain: 0 dBi, distance: 10 mm}
      - {id: 15mm, frequency: 2450 MHz, power: 29 mW, gain: 0 dBi, distance: 15 mm}
      - {id: 20mm, frequency: 2450 MHz, power: 38 mW, gain: 0 dBi, distance: 20 mm}
      - {id: 25mm, frequency: 2450 MHz, power: 48 mW, gain: 0 dBi, distance: 25 mm}
  expect:
    5mm: {exempt-sar: {status: not-exempt, value: 3.1}}
    10mm: {exempt-sar: {status: exempt, value: 3.0}}
    15mm: {exempt-sar: {status: exempt, value: 3.0}}
    20mm: {exempt-sar: {status: exempt, value: 3.0}}
    25mm: {exempt-sar: {status: exempt, value: 3.0}}

- name: The 3600 MHz row
  source: KDB 447498 D01 v06, Appendix A
  device:
    simultaneous: none
    transmitters:
      - {id: 5mm, frequency: 3600 MHz, power: 8 mW, gain: 0 dBi, distance: 5 mm}
      - {id: 10mm, frequency: 3600 MHz, power: 16 mW, gain: 0 dBi, distance: 10 mm}
      - {id: 15mm, frequency: 3600 MHz, power: 24 mW, gain: 0 dBi, distance: 15 mm}
      - {id: 20mm, frequency: 3600 MHz, power: 32 mW, gain: 0 dBi, distance: 20 mm}
      - {id: 25mm, frequency: 3600 MHz, power: 40 mW, gain: 0 dBi, distance: 25 mm}
  expect:
    5mm: {exempt-sar: {status: exempt, value: 3.0}}
    10mm: {exempt-sar: {status: exempt, value: 3.0}}
    15mm: {exempt-sar: {status: exempt, value: 3.0}}
    20mm: {exempt-sar: {status: exempt, value: 3.0}}
    25mm: {exempt-sar: {status: exempt, value: 3.0}}

- name: The 5200 MHz row
  source: KDB 447498 D01 v06, Appendix A
  device:
    simultaneous: none
    transmitters:
      - {id: 5mm, frequency: 5200 MHz, power: 7 mW, gain: 0 dBi, distance: 5 mm}
      - {id: 10mm, frequency: 5200 MHz, power: 13 mW, gain: 0 dBi, distance: 10 mm}
      - {id: 15mm, frequency: 5200 MHz, power: 20 mW, gain: 0 dBi, distance: 15 mm}
      - {id: 20mm, frequency: 5200 MHz, power: 26 mW, gain: 0 dBi, distance: 20 mm}
      - {id: 25mm, frequency: 5200 MHz, power: 33 mW, gain: 0 dBi, distance: 25 mm}
  expect:
    5mm: {exempt-sar: {status: not-exempt, value: 3.2}}
    10mm: {exempt-sar: {status: exempt, value: 3.0}}
    15mm: {exempt-sar: {status: exempt, value: 3.0}}
    20mm: {exempt-sar: {status: exempt, value: 3.0}}
    25mm: {exempt-sar: {status: exempt, value: 3.0}}

- name: The 5400 MHz row
  source: KDB 447498 D01 v06, Appendix A
  device:
    simultaneous: none
    transmitters:
      - {id: 5mm, frequency: 5400 MHz, power: 6 mW, gain: 0 dBi, distance: 5 mm}
      - {id: 10mm, frequency: 5400 MHz, power: 13 mW, gain: 0 dBi, distance: 10 mm}
      - {id: 15mm, frequency: 5400 MHz, power: 19 mW, gain: 0 dBi, distance: 15 mm}
      - {id: 20mm, frequency: 5400 MHz, power: 26 mW, gain: 0 dBi, distance: 20 mm}
      - {id: 25mm, frequency: 5400 MHz, power: 32 mW, gain: 0 dBi, distance: 25 mm}
  expect:
    5mm: {exempt-sar: {status: exempt, value: 2.8}}
    10mm: {exempt-sar: {status: exempt, value: 3.0}}
    15mm: {exempt-sar: {status: exempt, value: 2.9}}
    20mm: {exempt-sar: {status: exempt, value: 3.0}}
    25mm: {exempt-sar: {status: exempt, value: 3.0}}

- name: The 5800 MHz row
  source: KDB 447498 D01 v06, Appendix A
  device:
    simultaneous: none
    transmitters:
      - {id: 5mm, frequency: 5800 MHz, power: 6 mW, gain: 0 dBi, distance: 5 mm}
      - {id: 10mm, frequency: 5800 MHz, power: 12 mW, gain: 0 dBi, distance: 10 mm}
      - {id: 15mm, frequency: 5800 MHz, power: 19 mW, gain: 0 dBi, distance: 15 mm}
      - {id: 20mm, frequency: 5800 MHz, power: 25 mW, gain: 0 dBi, distance: 20 mm}
      - {id: 25mm, frequency: 5800 MHz, power: 31 mW, gain: 0 dBi, distance: 25 mm}
  expect:
    5mm: {exempt-sar: {status: exempt, value: 2.9}}
    10mm: {exempt-sar: {status: exempt, value: 2.9}}
    15mm: {exempt-sar: {status: not-exempt, value: 3.1}}
    20mm: {exempt-sar: {status: exempt, value: 3.0}}
    25mm: {exempt-sar: {status: exempt, value: 3.0}}
