name: Handheld with a cradle
distance: 25 cm
transmitters:
  - {id: ble, frequency: 2402-2480 MHz, power: 2 dBm, gain: 1 dBi, distance: 5 mm}
  - {id: lte, frequency: 1850-1910 MHz, power: 23 dBm, tolerance: 1 dB, gain: 0 dBi, distance: 10 mm, sar: 0.9 W/kg}
  - {id: cradle, frequency: 915 MHz, erp: 1.2 W, duty: 50 %}
simultaneous:
  - {id: in-hand, transmitters: [ble, lte]}
