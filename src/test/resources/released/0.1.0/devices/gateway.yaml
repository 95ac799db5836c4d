# A made-up product that passes: a wall-mounted gateway with a cellular modem and two Wi-Fi antennas.
name: Gateway G2
distance: 20 cm
transmitters:
  - {id: lte-5, frequency: 824-849 MHz, power: 23 dBm, tolerance: 1 dB, gain: 2 dBi, loss: 0.5 dB}
  - {id: lte-2, frequency: 1850-1910 MHz, power: 23 dBm, tolerance: 1 dB, gain: 3 dBi, loss: 0.5 dB}
  - id: wifi
    frequency: 2412-2462 MHz
    correlated: false
    chains:
      - {antenna: main, power: 20 dBm, gain: 3 dBi}
      - {antenna: aux, power: 19 dBm, gain: 2 dBi}
simultaneous:
  # The modem uses one band at a time, and Wi-Fi can be on with either.
  - {id: cell+wifi, one_of_each: [[lte-5, lte-2], [wifi]]}
