# How the heading of a table's column is understood. Case, spaces, punctuation and the order of words do not matter.
# Every word of a heading must be accounted for, so that "Power limit" or "Chain 2 power" is never taken for the power.

# Words that may be added to any heading without changing its meaning.
fillers: [max, maximum, highest, worst, case, peak, output, out, conducted, tx, transmit, rf, the, of, in, at, for, or,
          value, typical, rated, nominal, declared, target, burst, rms, avg, average, mean, prediction, operating,
          fcc, ic, ised]

# Words that say whose limit a printed figure refers to.
authorities: {fcc: fcc, ic: ised, ised: ised}

# Words that say that a power or gain already has something applied.
includes:
  tolerance: [including tune up tolerance, incl tune up tolerance, with tune up tolerance, including tune up,
              incl tune up, with tune up, including tolerance, incl tolerance, with tolerance, tune up]
  duty: [source based, time averaged, time average, time avg, frame averaged, frame average, frame avg,
         including duty cycle, with duty cycle, duty cycle corrected]
  loss: [minus cable, effective, net, antenna input, into antenna, to antenna, at antenna]

# Words that leave open whether a power is averaged over the burst or over all the time.
averages: [avg, average, mean]

# A heading that is not understood but holds one of these is refused, since its column could raise the exposure.
alarming: [power, pwr, gain, eirp, erp, duty, toleran, tune, loss, distance, separation, sar, field, correct, correlat,
           beamform, array, reflect, offset, uncertain, mimo]

# Words that head a column of free text, where a bare number is a sign that the row's cells have slipped.
prose: [note, remark, comment, description, verdict, status]

# Words that may make a column of antennas' names one that counts them, as in "No. of chains".
counts: ["no of", chains]

# Where a heading is listed twice, the first field that suits the column's unit is taken.
fields:
  id: [id, name, transmitter, transmitter id, transmitter name, radio, radio name, source, label, parameter, module]
  mode: [mode, function, function mode, modulation, modulation mode, modulation type, technology, test mode,
         operation mode, protocol, service, system, radio type, mode name]
  band: [band, frequency band, freq band, band mode, band name]
  antenna: [antenna, ant, antenna mimo, chain, chains no, chain no, antenna no, ant no, antenna port, port]
  group: [group, groups, set, sets, simultaneous, simultaneous group, simultaneous set, simultaneous transmission,
          co location, co location group]
  ignore: [ignore, no, number, item, index, channel, ch, channel no, channel number, result, test result, verdict, status,
           pass fail, compliance, complies, exempt, note, notes, remark, remarks, comment, comments, description, date,
           antenna type, antenna model, model, manufacturer, data rate, power setting, power class]
  unit: [unit, units]
  frequency: [frequency, freq, f, frequencies, frequency range, freq range, channel, channel freq, channel frequency,
              center frequency, centre frequency, center freq, carrier frequency, test frequency]
  low_frequency: [low frequency, low freq, lower frequency, lowest frequency, min frequency, minimum frequency,
                  start frequency, f low, f min]
  high_frequency: [high frequency, high freq, upper frequency, highest frequency, max frequency, maximum frequency,
                   stop frequency, end frequency, f high, f max]
  tolerance: [tolerance, tol, tune up, tune up tolerance, power tolerance, tune up power tolerance]
  power: [power, pwr, p, output, conducted, target, burst, tx burst, measured power, transmitter power, total power,
          power antenna, power to antenna, power into antenna, power antenna input, power antenna input terminal,
          tune up, tune up tolerance, tune up limit]
  eirp: [eirp, radiated eirp, eirp power, radiated power eirp, calculated eirp, measured eirp, total eirp]
  erp: [erp, radiated erp, erp power, radiated power erp, calculated erp, measured erp, effective radiated power]
  field: [field, field strength, e field, e field strength, electric field, electric field strength,
          measured field strength]
  field_distance: [field distance, measurement distance, measuring distance]
  # The distance of a field strength that states none; otherwise the separation.
  test_distance: [test distance]
  gain: [gain, g, antenna gain, ant gain, antenna, ant, directional gain, directional antenna gain, dg, total gain]
  loss: [loss, losses, cable loss, feeder loss, line loss, feed line loss, insertion loss]
  duty: [duty, duty cycle, duty factor, duty ratio]
  distance: [distance, dist, d, r, separation, separation distance, min distance, minimum distance, min separation,
             minimum separation, min separation distance, minimum separation distance, evaluation distance,
             exposure distance, test separation distance, min test separation distance]
  body: [body, body part]
  exposure: [exposure, exposure category, exposure environment]
  reflection: [reflection, ground reflection]
  sar: [sar, reported sar, scaled sar, 1g sar, reported 1g sar]
  measured_power_density: [measured power density, measured pd]
  power_density: [power density, density, pd, s, power density s, power density frequency, calculated power density,
                  mpe, calculated mpe, mpe result, result]
  limit: [limit, limits, mpe limit, power density limit, power density limit s, pd limit, s limit, requirement,
          requriment, mpe limit uncontrolled exposure frequency, mpe limit controlled exposure frequency]
  ratio: [ratio, fraction, fraction limit, mpe ratio, exposure ratio, percent limit, percentage limit, share limit, limit]
  sum: [sum, sum fractions, sum ratios, total ratio, total exposure ratio]
  safe_distance: [safe distance, min safe distance, minimum safe distance, compliance distance, compliance boundary,
                  calculated distance, mpe distance, distance where pd limit]
  # Recognised, and of no use to a check.
  other: [margin, margin compliance, allowable antenna gain, allowable gain, allowed gain, allowed antenna gain,
          limit, power limit, eirp limit, erp limit, sar limit, sar limitation, exemption limit, threshold, thresholds,
          exemption threshold, sar test exclusion threshold, sar test exclusion thresholds, calculated threshold,
          calculated thresholds, calc threshold, calc thresholds, bandwidth, bw, channel bandwidth, wavelength]
