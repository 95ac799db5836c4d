# Model-written layouts with made-up figures. Each row is a transmitter as its author meant it, worked out apart from
# rfcheck: a frequency in its range, its distance, and its time-averaged conducted power and EIRP with tolerance.
numeric-gain-two-units.csv:
  shape: public exhibit
  rows:
  - {mhz: 2445, cm: 20, power_mw: 67.608, eirp_mw: 125.89}
one-character-units.tsv:
  shape: public exhibit
  rows:
  - {mhz: 2480, cm: 0.5, power_mw: 2.0}
duty-peak-value.tsv:
  shape: public exhibit
  rows:
  - {mhz: 2450, cm: 0.5, power_mw: 0.96856}
field-and-eirp.csv:
  shape: public exhibit
  rows:
  - {mhz: 433.92, cm: 0.5, eirp_mw: 0.057544}
pth-erp.csv:
  shape: public exhibit
  rows:
  - {mhz: 2402, cm: 0.5, power_mw: 1.7783, eirp_mw: 2.3988}
  - {mhz: 2480, cm: 0.5, power_mw: 1.4125, eirp_mw: 1.9055}
dg-tune-up-eirp.csv:
  shape: recalled template
  rows:
  - {mhz: 2437, cm: 20, power_mw: 70.795, eirp_mw: 144.54}
  - {mhz: 2462, cm: 20, power_mw: 39.811, eirp_mw: 81.283}
target-and-tolerance.tsv:
  shape: recalled template
  rows:
  - {mhz: 2437, cm: 20, power_mw: 70.795, eirp_mw: 144.54}
  - {mhz: 2462, cm: 20, power_mw: 39.811, eirp_mw: 81.283}
german-sheet.csv:
  shape: recalled template
  rows:
  - {mhz: 1850, cm: 20, power_mw: 281.84, eirp_mw: 588.84}
  - {mhz: 699, cm: 20, power_mw: 251.19, eirp_mw: 346.74}
  - {mhz: 824, cm: 20, power_mw: 316.23, eirp_mw: 489.78}
misspelt.csv:
  shape: recalled template
  rows:
  - {mhz: 2437, cm: 20, power_mw: 70.795, eirp_mw: 144.54}
  - {mhz: 2462, cm: 20, power_mw: 39.811, eirp_mw: 81.283}
failing-link.csv:
  shape: recalled template
  rows:
  - {mhz: 5745, cm: 20, power_mw: 630.96, eirp_mw: 25119.0}
  - {mhz: 2437, cm: 20, power_mw: 100.0, eirp_mw: 199.53}
burst-and-frame.csv:
  shape: recalled template
  rows:
  - {mhz: 824.2, cm: 20, power_mw: 498.82, eirp_mw: 704.6}
  - {mhz: 1850.2, cm: 20, power_mw: 280.5, eirp_mw: 534.49}
sum-row-below.csv:
  shape: recalled template
  rows:
  - {mhz: 903, cm: 20, power_mw: 446.68, eirp_mw: 812.83}
  - {mhz: 2440, cm: 20, power_mw: 5.0119, eirp_mw: 6.4565}
units-in-cells.txt:
  shape: recalled template
  rows:
  - {mhz: 903, cm: 20, power_mw: 446.68, eirp_mw: 812.83}
  - {mhz: 2440, cm: 20, power_mw: 5.0119, eirp_mw: 6.4565}
in-units.csv:
  shape: recalled template
  rows:
  - {mhz: 903, cm: 20, power_mw: 446.68, eirp_mw: 812.83}
  - {mhz: 2440, cm: 20, power_mw: 5.0119, eirp_mw: 6.4565}
transposed-with-units.tsv:
  shape: recalled template
  rows:
  - {mhz: 824.2, cm: 20, power_mw: 498.82, eirp_mw: 704.6}
  - {mhz: 1850.2, cm: 20, power_mw: 280.5, eirp_mw: 534.49}
antenna-type-and-model.csv:
  shape: recalled template
  rows:
  - {mhz: 2412, cm: 20, power_mw: 79.433, eirp_mw: 138.04}
  - {mhz: 2412, cm: 20, power_mw: 56.234, eirp_mw: 97.724}
  - {mhz: 5180, cm: 20, power_mw: 39.811, eirp_mw: 93.325}
percent-of-limit-with-total.csv:
  shape: recalled template
  rows:
  - {mhz: 903, cm: 20, power_mw: 446.68, eirp_mw: 812.83}
  - {mhz: 2440, cm: 20, power_mw: 5.0119, eirp_mw: 6.4565}
frequency-in-title.csv:
  shape: recalled template
  rows:
  - {mhz: 915, cm: 20, power_mw: 100.0, eirp_mw: 158.49}
  - {mhz: 915, cm: 20, power_mw: 158.49, eirp_mw: 251.19}
pg-product.csv:
  shape: recalled template
  rows:
  - {mhz: 2437, cm: 20, power_mw: 70.795, eirp_mw: 144.54}
  - {mhz: 2462, cm: 20, power_mw: 39.811, eirp_mw: 81.283}
rfid-circular.csv:
  shape: recalled template
  rows:
  - {mhz: 902.75, cm: 25, eirp_mw: 3162.3}
symbol-column-form.csv:
  shape: recalled template
  rows:
  - {mhz: 2445, cm: 20, power_mw: 67.608, eirp_mw: 125.89}
directional-gain-column.csv:
  shape: recalled template
  rows:
  - {mhz: 2437, cm: 20, power_mw: 251.19, eirp_mw: 1002.3}
  - {mhz: 5775, cm: 20, power_mw: 199.53, eirp_mw: 1124.6}
antenna-rows-siso.csv:
  shape: recalled template
  rows:
  - {mhz: 2437, cm: 20, power_mw: 63.096, eirp_mw: 104.71}
  - {mhz: 2437, cm: 20, power_mw: 56.234, eirp_mw: 83.176}
exclusion-under-5.csv:
  shape: recalled template
  note: A bound of 5 mm may be read as 5 mm or less.
  rows:
  - {mhz: 2402, cm: 0.5, power_mw: 1.2589}
  - {mhz: 2440, cm: 0.5, power_mw: 1.5849}
  - {mhz: 2480, cm: 0.5, power_mw: 1.5849}
sar-based-ratio.csv:
  shape: recalled template
  rows:
  - {mhz: 2402, cm: 1.5, power_mw: 1.7783, eirp_mw: 2.3988}
  - {mhz: 2480, cm: 1.5, power_mw: 1.4125, eirp_mw: 1.9055}
nfc-field.csv:
  shape: recalled template
  rows:
  - {mhz: 13.56, cm: 20, eirp_mw: 0.0015849}
sar-summary.csv:
  shape: recalled template
  rows:
  - {mhz: 1880, cm: 1, sar: 0.93}
  - {mhz: 836.5, cm: 1, sar: 0.61}
charger-position-columns.csv:
  shape: recalled template
  rows:
  - {mhz: 0.111, cm: 20, h_a_per_m: 0.31}
remark-column.csv:
  shape: recalled template
  rows:
  - {mhz: 2402, cm: 20, power_mw: 3.1623, eirp_mw: 3.9811}
  - {mhz: 2437, cm: 20, power_mw: 63.096, eirp_mw: 79.433}
nominal-plus-minus.csv:
  shape: recalled template
  rows:
  - {mhz: 1850, cm: 20, power_mw: 281.84, eirp_mw: 588.84}
  - {mhz: 699, cm: 20, power_mw: 251.19, eirp_mw: 346.74}
  - {mhz: 824, cm: 20, power_mw: 316.23, eirp_mw: 489.78}
