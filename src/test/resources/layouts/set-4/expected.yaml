# Model-written layouts with made-up figures. Each row is a transmitter as its author meant it, worked out apart from
# rfcheck: a frequency in its range, its distance, and its time-averaged conducted power and EIRP with tolerance.
calc-thresholds.txt:
  shape: public exhibit
  rows:
  - {mhz: 2402, cm: 0.5, power_mw: 1.9953}
  - {mhz: 2441, cm: 0.5, power_mw: 1.5849}
  - {mhz: 2480, cm: 0.5, power_mw: 1.4125}
pd-equals-limit.csv:
  shape: public exhibit
  rows:
  - {mhz: 2412, cm: 20, power_mw: 79.433, eirp_mw: 138.04}
  - {mhz: 2412, cm: 20, power_mw: 56.234, eirp_mw: 97.724}
  - {mhz: 5180, cm: 20, power_mw: 39.811, eirp_mw: 93.325}
peak-dbm-and-mw.csv:
  shape: public exhibit
  rows:
  - {mhz: 2402, cm: 0.5, power_mw: 2.4044}
  - {mhz: 2441, cm: 0.5, power_mw: 2.799}
  - {mhz: 2480, cm: 0.5, power_mw: 3.2509}
amateur-worksheet.csv:
  shape: public exhibit
  rows:
  - {mhz: 28.4, cm: 914.4, eirp_mw: 182840.0}
transposed-exclusion.tsv:
  shape: public exhibit
  rows:
  - {mhz: 2462, cm: 0.5, power_mw: 6.3096}
max-eirp-chain.csv:
  shape: recalled template
  rows:
  - {mhz: 1850, cm: 20, power_mw: 281.84, eirp_mw: 588.84}
  - {mhz: 699, cm: 20, power_mw: 251.19, eirp_mw: 346.74}
  - {mhz: 824, cm: 20, power_mw: 316.23, eirp_mw: 489.78}
both-authorities.csv:
  shape: recalled template
  rows:
  - {mhz: 903, cm: 20, power_mw: 446.68, eirp_mw: 812.83}
  - {mhz: 2440, cm: 20, power_mw: 5.0119, eirp_mw: 6.4565}
chinese-bilingual.csv:
  shape: recalled template
  rows:
  - {mhz: 2437, cm: 20, power_mw: 70.795, eirp_mw: 144.54}
  - {mhz: 2462, cm: 20, power_mw: 39.811, eirp_mw: 81.283}
cable-loss-dbd.csv:
  shape: recalled template
  rows:
  - {mhz: 406.1, cm: 150, eirp_mw: 31039.0}
  - {mhz: 470, cm: 150, eirp_mw: 31039.0}
erp-threshold.csv:
  shape: recalled template
  rows:
  - {mhz: 2412, cm: 20, power_mw: 79.433, eirp_mw: 138.04}
  - {mhz: 2412, cm: 20, power_mw: 56.234, eirp_mw: 97.724}
  - {mhz: 5180, cm: 20, power_mw: 39.811, eirp_mw: 93.325}
module-collocation.csv:
  shape: recalled template
  rows:
  - {mhz: 1850, cm: 20, power_mw: 251.19, eirp_mw: 1000.0}
  - {mhz: 1710, cm: 20, power_mw: 251.19, eirp_mw: 794.33}
  - {mhz: 2500, cm: 20, power_mw: 223.87, eirp_mw: 891.25}
limits-table-first.csv:
  shape: recalled template
  rows:
  - {mhz: 2437, cm: 20, power_mw: 70.795, eirp_mw: 144.54}
  - {mhz: 2462, cm: 20, power_mw: 39.811, eirp_mw: 81.283}
camel-export.csv:
  shape: recalled template
  rows:
  - {mhz: 903, cm: 30, power_mw: 446.68, eirp_mw: 812.83}
  - {mhz: 2440, cm: 30, power_mw: 5.0119, eirp_mw: 6.4565}
eu-fields.csv:
  shape: recalled template
  rows:
  - {mhz: 2437, cm: 20, eirp_mw: 144.54}
  - {mhz: 2462, cm: 20, eirp_mw: 81.283}
erp-only.csv:
  shape: recalled template
  rows:
  - {mhz: 155, cm: 60, eirp_mw: 3154.8}
  - {mhz: 460, cm: 60, eirp_mw: 2505.9}
section-rows.csv:
  shape: recalled template
  rows:
  - {mhz: 2437, cm: 20, power_mw: 79.433, eirp_mw: 125.89}
  - {mhz: 5500, cm: 20, power_mw: 50.119, eirp_mw: 125.89}
booster.csv:
  shape: recalled template
  rows:
  - {mhz: 824, cm: 20, eirp_mw: 616.6}
  - {mhz: 869, cm: 20, eirp_mw: 24.547}
measured-eirp-and-tune-up.csv:
  shape: recalled template
  rows:
  - {mhz: 2437, cm: 20, eirp_mw: 144.54}
  - {mhz: 2462, cm: 20, eirp_mw: 81.283}
simultaneous-column.csv:
  shape: recalled template
  rows:
  - {mhz: 903, cm: 20, power_mw: 446.68, eirp_mw: 812.83}
  - {mhz: 2440, cm: 20, power_mw: 5.0119, eirp_mw: 6.4565}
unit-row-bracketless.csv:
  shape: recalled template
  rows:
  - {mhz: 903, cm: 20, power_mw: 446.68, eirp_mw: 812.83}
  - {mhz: 2440, cm: 20, power_mw: 5.0119, eirp_mw: 6.4565}
two-tables-by-band.csv:
  shape: recalled template
  note: The second table adds 250 mW into 2 dBi at 824 MHz and 20 cm.
  rows:
  - {mhz: 2440, cm: 20, power_mw: 3.9811, eirp_mw: 5.0119}
  - {mhz: 824, cm: 20, power_mw: 250, eirp_mw: 396.22}
array-gain-column.csv:
  shape: recalled template
  rows:
  - {mhz: 5745, cm: 25, power_mw: 398.11, eirp_mw: 3981.1}
ant-group-heading.tsv:
  shape: recalled template
  rows:
  - {mhz: 2437, cm: 20, power_mw: 100.0, eirp_mw: 177.83}
  - {mhz: 2422, cm: 20, power_mw: 63.096, eirp_mw: 112.2}
sqrt-f-column.csv:
  shape: recalled template
  rows:
  - {mhz: 2402, cm: 1, power_mw: 1.9953}
  - {mhz: 2441, cm: 1, power_mw: 1.5849}
  - {mhz: 2480, cm: 1, power_mw: 1.4125}
rounded-power.csv:
  shape: recalled template
  note: The rounded power, where it is higher, is a fair reading too.
  rows:
  - {mhz: 2480, cm: 0.5, power_mw: 5.2481}
  - {mhz: 2462, cm: 0.5, power_mw: 7.2444}
ptt-radio.csv:
  shape: recalled template
  rows:
  - {mhz: 462.5625, cm: 2.5, power_mw: 250.0, eirp_mw: 250.0}
sar-scaled-mw-per-g.csv:
  shape: recalled template
  rows:
  - {mhz: 5500, cm: 0.5, sar: 1.12}
charger-microtesla.csv:
  shape: recalled template
  note: One transmitter with the highest field is right too.
  rows:
  - {mhz: 0.145, cm: 20, h_a_per_m: 0.28}
  - {mhz: 0.145, cm: 20, h_a_per_m: 0.22}
eirp-and-erp-by-band.csv:
  shape: recalled template
  rows:
  - {mhz: 1850, cm: 20, power_mw: 281.84, eirp_mw: 588.84}
  - {mhz: 699, cm: 20, power_mw: 251.19, eirp_mw: 346.74}
  - {mhz: 824, cm: 20, power_mw: 316.23, eirp_mw: 489.78}
uncertainty-column.csv:
  shape: recalled template
  rows:
  - {mhz: 903, cm: 20, power_mw: 446.68, eirp_mw: 812.83}
  - {mhz: 2440, cm: 20, power_mw: 5.0119, eirp_mw: 6.4565}
