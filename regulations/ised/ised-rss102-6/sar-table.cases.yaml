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
    5mm: {exempt-sar: {limit: 45 mW}}
    10mm: {exempt-sar: {limit: 116 mW}}
    15mm: {exempt-sar: {limit: 139 mW}}
    20mm: {exempt-sar: {limit: 163 mW}}
    25mm: {exempt-sar: {limit: 189 mW}}
    30mm: {exempt-sar: {limit: 216 mW}}
    35mm: {exempt-sar: {limit: 246 mW}}
    40mm: {exempt-sar: {limit: 280 mW}}
    45mm: {exempt-sar: {limit: 319 mW}}
    50mm: {exempt-sar: {limit: 362 mW}}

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
    5mm: {exempt-sar: {limit: 32 mW}}
    10mm: {exempt-sar: {limit: 71 mW}}
    15mm: {exempt-sar: {limit: 87 mW}}
    20mm: {exempt-sar: {limit: 104 mW}}
    25mm: {exempt-sar: {limit: 124 mW}}
    30mm: {exempt-sar: {limit: 147 mW}}
    35mm: {exempt-sar: {limit: 175 mW}}
    40mm: {exempt-sar: {limit: 208 mW}}
    45mm: {exempt-sar: {limit: 248 mW}}
    50mm: {exempt-sar: {limit: 296 mW}}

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
    5mm: {exempt-sar: {limit: 21 mW}}
    10mm: {exempt-sar: {limit: 32 mW}}
    15mm: {exempt-sar: {limit: 41 mW}}
    20mm: {exempt-sar: {limit: 54 mW}}
    25mm: {exempt-sar: {limit: 72 mW}}
    30mm: {exempt-sar: {limit: 96 mW}}
    35mm: {exempt-sar: {limit: 129 mW}}
    40mm: {exempt-sar: {limit: 172 mW}}
    45mm: {exempt-sar: {limit: 228 mW}}
    50mm: {exempt-sar: {limit: 298 mW}}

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
    5mm: {exempt-sar: {limit: 6 mW}}
    10mm: {exempt-sar: {limit: 10 mW}}
    15mm: {exempt-sar: {limit: 18 mW}}
    20mm: {exempt-sar: {limit: 33 mW}}
    25mm: {exempt-sar: {limit: 57 mW}}
    30mm: {exempt-sar: {limit: 92 mW}}
    35mm: {exempt-sar: {limit: 138 mW}}
    40mm: {exempt-sar: {limit: 194 mW}}
    45mm: {exempt-sar: {limit: 257 mW}}
    50mm: {exempt-sar: {limit: 323 mW}}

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
    5mm: {exempt-sar: {limit: 3 mW}}
    10mm: {exempt-sar: {limit: 7 mW}}
    15mm: {exempt-sar: {limit: 16 mW}}
    20mm: {exempt-sar: {limit: 32 mW}}
    25mm: {exempt-sar: {limit: 56 mW}}
    30mm: {exempt-sar: {limit: 89 mW}}
    35mm: {exempt-sar: {limit: 128 mW}}
    40mm: {exempt-sar: {limit: 170 mW}}
    45mm: {exempt-sar: {limit: 209 mW}}
    50mm: {exempt-sar: {limit: 245 mW}}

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
    15mm: {exempt-sar: {limit: 15 mW}}
    20mm: {exempt-sar: {limit: 29 mW}}
    25mm: {exempt-sar: {limit: 50 mW}}
    30mm: {exempt-sar: {limit: 72 mW}}
    35mm: {exempt-sar: {limit: 94 mW}}
    40mm: {exempt-sar: {limit: 114 mW}}
    45mm: {exempt-sar: {limit: 134 mW}}
    50mm: {exempt-sar: {limit: 158 mW}}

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
    10mm: {exempt-sar: {limit: 5 mW}}
    15mm: {exempt-sar: {limit: 13 mW}}
    20mm: {exempt-sar: {limit: 23 mW}}
    25mm: {exempt-sar: {limit: 32 mW}}
    30mm: {exempt-sar: {limit: 41 mW}}
    35mm: {exempt-sar: {limit: 54 mW}}
    40mm: {exempt-sar: {limit: 74 mW}}
    45mm: {exempt-sar: {limit: 102 mW}}
    50mm: {exempt-sar: {limit: 128 mW}}
