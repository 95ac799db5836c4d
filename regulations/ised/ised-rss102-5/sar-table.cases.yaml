# Every cell of the SAR exemption table, one case for each printed row.
# The cells are as unconfirmed as the table: if your copy of the standard differs, correct both.

- name: The 300 MHz row
  device:
    simultaneous: none
    transmitters:
      - {id: 5mm, frequency: 300 MHz, power: 1 mW, gain: 0 dBi, distance: 5 mm}
      - {id: 10mm, frequency: 300 MHz, power: 1 mW, gain: 0 dBi, distance: 10 mm}
      - {id: 15mm, frequency: 300 MHz, power: 1 mW, gain: 0 dBi, distance: 15 mm}
      - {id: 20mm, frequency: 300 MHz, power: 1 mW, gain: 0 dBi, distance: 20 mm}
      - {id: 25mm, frequency: 300 MHz, power: 1 mW, gain: 0 dBi, distance: 25 mm}
      - {id: 30mm, frequency: 300 MHz, power: 1 mW, gain: 0 dBi, distance: 30 mm}
      - {id: 35mm, frequency: 300 MHz, power: 1 mW, gain: 0 dBi, distance: 35 mm}
      - {id: 40mm, frequency: 300 MHz, power: 1 mW, gain: 0 dBi, distance: 40 mm}
      - {id: 45mm, frequency: 300 MHz, power: 1 mW, gain: 0 dBi, distance: 45 mm}
      - {id: 50mm, frequency: 300 MHz, power: 1 mW, gain: 0 dBi, distance: 50 mm}
  expect:
    5mm: {exempt-sar: {limit: 71 mW}}
    10mm: {exempt-sar: {limit: 101 mW}}
    15mm: {exempt-sar: {limit: 132 mW}}
    20mm: {exempt-sar: {limit: 162 mW}}
    25mm: {exempt-sar: {limit: 193 mW}}
    30mm: {exempt-sar: {limit: 223 mW}}
    35mm: {exempt-sar: {limit: 254 mW}}
    40mm: {exempt-sar: {limit: 284 mW}}
    45mm: {exempt-sar: {limit: 315 mW}}
    50mm: {exempt-sar: {limit: 345 mW}}

- name: The 450 MHz row
  device:
    simultaneous: none
    transmitters:
      - {id: 5mm, frequency: 450 MHz, power: 1 mW, gain: 0 dBi, distance: 5 mm}
      - {id: 10mm, frequency: 450 MHz, power: 1 mW, gain: 0 dBi, distance: 10 mm}
      - {id: 15mm, frequency: 450 MHz, power: 1 mW, gain: 0 dBi, distance: 15 mm}
      - {id: 20mm, frequency: 450 MHz, power: 1 mW, gain: 0 dBi, distance: 20 mm}
      - {id: 25mm, frequency: 450 MHz, power: 1 mW, gain: 0 dBi, distance: 25 mm}
      - {id: 30mm, frequency: 450 MHz, power: 1 mW, gain: 0 dBi, distance: 30 mm}
      - {id: 35mm, frequency: 450 MHz, power: 1 mW, gain: 0 dBi, distance: 35 mm}
      - {id: 40mm, frequency: 450 MHz, power: 1 mW, gain: 0 dBi, distance: 40 mm}
      - {id: 45mm, frequency: 450 MHz, power: 1 mW, gain: 0 dBi, distance: 45 mm}
      - {id: 50mm, frequency: 450 MHz, power: 1 mW, gain: 0 dBi, distance: 50 mm}
  expect:
    5mm: {exempt-sar: {limit: 52 mW}}
    10mm: {exempt-sar: {limit: 70 mW}}
    15mm: {exempt-sar: {limit: 88 mW}}
    20mm: {exempt-sar: {limit: 106 mW}}
    25mm: {exempt-sar: {limit: 123 mW}}
    30mm: {exempt-sar: {limit: 141 mW}}
    35mm: {exempt-sar: {limit: 159 mW}}
    40mm: {exempt-sar: {limit: 177 mW}}
    45mm: {exempt-sar: {limit: 195 mW}}
    50mm: {exempt-sar: {limit: 213 mW}}

- name: The 835 MHz row
  device:
    simultaneous: none
    transmitters:
      - {id: 5mm, frequency: 835 MHz, power: 1 mW, gain: 0 dBi, distance: 5 mm}
      - {id: 10mm, frequency: 835 MHz, power: 1 mW, gain: 0 dBi, distance: 10 mm}
      - {id: 15mm, frequency: 835 MHz, power: 1 mW, gain: 0 dBi, distance: 15 mm}
      - {id: 20mm, frequency: 835 MHz, power: 1 mW, gain: 0 dBi, distance: 20 mm}
      - {id: 25mm, frequency: 835 MHz, power: 1 mW, gain: 0 dBi, distance: 25 mm}
      - {id: 30mm, frequency: 835 MHz, power: 1 mW, gain: 0 dBi, distance: 30 mm}
      - {id: 35mm, frequency: 835 MHz, power: 1 mW, gain: 0 dBi, distance: 35 mm}
      - {id: 40mm, frequency: 835 MHz, power: 1 mW, gain: 0 dBi, distance: 40 mm}
      - {id: 45mm, frequency: 835 MHz, power: 1 mW, gain: 0 dBi, distance: 45 mm}
      - {id: 50mm, frequency: 835 MHz, power: 1 mW, gain: 0 dBi, distance: 50 mm}
  expect:
    5mm: {exempt-sar: {limit: 17 mW}}
    10mm: {exempt-sar: {limit: 30 mW}}
    15mm: {exempt-sar: {limit: 42 mW}}
    20mm: {exempt-sar: {limit: 55 mW}}
    25mm: {exempt-sar: {limit: 67 mW}}
    30mm: {exempt-sar: {limit: 80 mW}}
    35mm: {exempt-sar: {limit: 92 mW}}
    40mm: {exempt-sar: {limit: 105 mW}}
    45mm: {exempt-sar: {limit: 117 mW}}
    50mm: {exempt-sar: {limit: 130 mW}}

- name: The 1900 MHz row
  device:
    simultaneous: none
    transmitters:
      - {id: 5mm, frequency: 1900 MHz, power: 1 mW, gain: 0 dBi, distance: 5 mm}
      - {id: 10mm, frequency: 1900 MHz, power: 1 mW, gain: 0 dBi, distance: 10 mm}
      - {id: 15mm, frequency: 1900 MHz, power: 1 mW, gain: 0 dBi, distance: 15 mm}
      - {id: 20mm, frequency: 1900 MHz, power: 1 mW, gain: 0 dBi, distance: 20 mm}
      - {id: 25mm, frequency: 1900 MHz, power: 1 mW, gain: 0 dBi, distance: 25 mm}
      - {id: 30mm, frequency: 1900 MHz, power: 1 mW, gain: 0 dBi, distance: 30 mm}
      - {id: 35mm, frequency: 1900 MHz, power: 1 mW, gain: 0 dBi, distance: 35 mm}
      - {id: 40mm, frequency: 1900 MHz, power: 1 mW, gain: 0 dBi, distance: 40 mm}
      - {id: 45mm, frequency: 1900 MHz, power: 1 mW, gain: 0 dBi, distance: 45 mm}
      - {id: 50mm, frequency: 1900 MHz, power: 1 mW, gain: 0 dBi, distance: 50 mm}
  expect:
    5mm: {exempt-sar: {limit: 7 mW}}
    10mm: {exempt-sar: {limit: 10 mW}}
    15mm: {exempt-sar: {limit: 18 mW}}
    20mm: {exempt-sar: {limit: 34 mW}}
    25mm: {exempt-sar: {limit: 60 mW}}
    30mm: {exempt-sar: {limit: 99 mW}}
    35mm: {exempt-sar: {limit: 153 mW}}
    40mm: {exempt-sar: {limit: 225 mW}}
    45mm: {exempt-sar: {limit: 316 mW}}
    50mm: {exempt-sar: {limit: 431 mW}}

- name: The 2450 MHz row
  device:
    simultaneous: none
    transmitters:
      - {id: 5mm, frequency: 2450 MHz, power: 1 mW, gain: 0 dBi, distance: 5 mm}
      - {id: 10mm, frequency: 2450 MHz, power: 1 mW, gain: 0 dBi, distance: 10 mm}
      - {id: 15mm, frequency: 2450 MHz, power: 1 mW, gain: 0 dBi, distance: 15 mm}
      - {id: 20mm, frequency: 2450 MHz, power: 1 mW, gain: 0 dBi, distance: 20 mm}
      - {id: 25mm, frequency: 2450 MHz, power: 1 mW, gain: 0 dBi, distance: 25 mm}
      - {id: 30mm, frequency: 2450 MHz, power: 1 mW, gain: 0 dBi, distance: 30 mm}
      - {id: 35mm, frequency: 2450 MHz, power: 1 mW, gain: 0 dBi, distance: 35 mm}
      - {id: 40mm, frequency: 2450 MHz, power: 1 mW, gain: 0 dBi, distance: 40 mm}
      - {id: 45mm, frequency: 2450 MHz, power: 1 mW, gain: 0 dBi, distance: 45 mm}
      - {id: 50mm, frequency: 2450 MHz, power: 1 mW, gain: 0 dBi, distance: 50 mm}
  expect:
    5mm: {exempt-sar: {limit: 4 mW}}
    10mm: {exempt-sar: {limit: 7 mW}}
    15mm: {exempt-sar: {limit: 15 mW}}
    20mm: {exempt-sar: {limit: 30 mW}}
    25mm: {exempt-sar: {limit: 52 mW}}
    30mm: {exempt-sar: {limit: 83 mW}}
    35mm: {exempt-sar: {limit: 123 mW}}
    40mm: {exempt-sar: {limit: 173 mW}}
    45mm: {exempt-sar: {limit: 235 mW}}
    50mm: {exempt-sar: {limit: 309 mW}}

- name: The 3500 MHz row
  device:
    simultaneous: none
    transmitters:
      - {id: 5mm, frequency: 3500 MHz, power: 1 mW, gain: 0 dBi, distance: 5 mm}
      - {id: 10mm, frequency: 3500 MHz, power: 1 mW, gain: 0 dBi, distance: 10 mm}
      - {id: 15mm, frequency: 3500 MHz, power: 1 mW, gain: 0 dBi, distance: 15 mm}
      - {id: 20mm, frequency: 3500 MHz, power: 1 mW, gain: 0 dBi, distance: 20 mm}
      - {id: 25mm, frequency: 3500 MHz, power: 1 mW, gain: 0 dBi, distance: 25 mm}
      - {id: 30mm, frequency: 3500 MHz, power: 1 mW, gain: 0 dBi, distance: 30 mm}
      - {id: 35mm, frequency: 3500 MHz, power: 1 mW, gain: 0 dBi, distance: 35 mm}
      - {id: 40mm, frequency: 3500 MHz, power: 1 mW, gain: 0 dBi, distance: 40 mm}
      - {id: 45mm, frequency: 3500 MHz, power: 1 mW, gain: 0 dBi, distance: 45 mm}
      - {id: 50mm, frequency: 3500 MHz, power: 1 mW, gain: 0 dBi, distance: 50 mm}
  expect:
    5mm: {exempt-sar: {limit: 2 mW}}
    10mm: {exempt-sar: {limit: 6 mW}}
    15mm: {exempt-sar: {limit: 16 mW}}
    20mm: {exempt-sar: {limit: 32 mW}}
    25mm: {exempt-sar: {limit: 55 mW}}
    30mm: {exempt-sar: {limit: 86 mW}}
    35mm: {exempt-sar: {limit: 124 mW}}
    40mm: {exempt-sar: {limit: 170 mW}}
    45mm: {exempt-sar: {limit: 225 mW}}
    50mm: {exempt-sar: {limit: 290 mW}}

- name: The 5800 MHz row
  device:
    simultaneous: none
    transmitters:
      - {id: 5mm, frequency: 5800 MHz, power: 1 mW, gain: 0 dBi, distance: 5 mm}
      - {id: 10mm, frequency: 5800 MHz, power: 1 mW, gain: 0 dBi, distance: 10 mm}
      - {id: 15mm, frequency: 5800 MHz, power: 1 mW, gain: 0 dBi, distance: 15 mm}
      - {id: 20mm, frequency: 5800 MHz, power: 1 mW, gain: 0 dBi, distance: 20 mm}
      - {id: 25mm, frequency: 5800 MHz, power: 1 mW, gain: 0 dBi, distance: 25 mm}
      - {id: 30mm, frequency: 5800 MHz, power: 1 mW, gain: 0 dBi, distance: 30 mm}
      - {id: 35mm, frequency: 5800 MHz, power: 1 mW, gain: 0 dBi, distance: 35 mm}
      - {id: 40mm, frequency: 5800 MHz, power: 1 mW, gain: 0 dBi, distance: 40 mm}
      - {id: 45mm, frequency: 5800 MHz, power: 1 mW, gain: 0 dBi, distance: 45 mm}
      - {id: 50mm, frequency: 5800 MHz, power: 1 mW, gain: 0 dBi, distance: 50 mm}
  expect:
    5mm: {exempt-sar: {limit: 1 mW}}
    10mm: {exempt-sar: {limit: 6 mW}}
    15mm: {exempt-sar: {limit: 15 mW}}
    20mm: {exempt-sar: {limit: 27 mW}}
    25mm: {exempt-sar: {limit: 41 mW}}
    30mm: {exempt-sar: {limit: 56 mW}}
    35mm: {exempt-sar: {limit: 71 mW}}
    40mm: {exempt-sar: {limit: 85 mW}}
    45mm: {exempt-sar: {limit: 97 mW}}
    50mm: {exempt-sar: {limit: 106 mW}}
