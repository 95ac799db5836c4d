# A made-up station that passes: a utility's rooftop site with a voice repeater, a telemetry radio and a microwave link.
# The distance is to the nearest place that the public can reach, taken to lie in every antenna's main beam.
name: Rooftop site S4
distance: 8 m
reflection: ground
transmitters:
  - {id: repeater, frequency: 451-455 MHz, power: 50 W, tolerance: 20 %, gain: 6 dBd, loss: 2.5 dB}
  # It sends in one time slot of four.
  - {id: telemetry, frequency: 928-960 MHz, power: 5 W, tolerance: 1 dB, gain: 10 dBi, loss: 1.5 dB, duty: 25 %}
  - {id: link, frequency: 5725-5850 MHz, power: 24 dBm, tolerance: 1 dB, gain: 23 dBi, loss: 0.5 dB}
simultaneous: all
