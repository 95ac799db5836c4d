# Questions, doubtful distances and the lab's margin. At 20 cm and 2450 MHz the limit is reached at 5026.5 mW EIRP.
# Expected values are worked out from the clauses, apart from rfcheck.

- name: A margin of 3 dB, a factor of 1.9953, holds for limits and sums, and leaves a fail a fail
  margin: 3 dB
  device:
    distance: 20 cm
    transmitters:
      - {id: under, frequency: 2450 MHz, eirp: 2519 mW}
      - {id: within, frequency: 2450 MHz, eirp: 2520 mW}
      - {id: over, frequency: 2450 MHz, eirp: 5027 mW}
      - {id: small, frequency: 2450 MHz, eirp: 1 mW}
    simultaneous:
      - {id: set, transmitters: [under, small]}
  expect:
    under: {verdict: pass}
    within: {verdict: needs-evaluation, mpe: [0.50134, pass], message: "the rule is met, but the lab's margin of 3 dB is not"}
    over: {verdict: fail}
    set: {verdict: needs-evaluation, mpe-sum: [0.50134, pass], message: margin}

- name: A fail is a question only while another reading could pass
  device:
    distance: 20 cm
    transmitters:
      - {id: passes, frequency: 2450 MHz, eirp: 5026 mW}
      - {id: might, frequency: 2450 MHz, eirp: 10053 mW}
      - {id: cannot, frequency: 2450 MHz, eirp: 10054 mW}
      - {id: not-asked, frequency: 2450 MHz, eirp: 5027 mW}
    simultaneous: none
    questions:
      - {text: "Is the power that of both chains?", assumed: It is each chain's, subjects: [passes, might, cannot], relief: 2}
  expect:
    passes: {verdict: pass, question: none}
    might: {verdict: needs-evaluation, mpe: [2, fail], question: both chains, message: It is each chain's}
    cannot: {verdict: fail, question: none}
    not-asked: {verdict: fail}

- name: The reliefs of several questions multiply, and in a sum each lowers only its own members
  device:
    distance: 20 cm
    transmitters:
      - {id: twice, frequency: 2450 MHz, eirp: 20 W}
      - {id: asked, frequency: 2450 MHz, eirp: 4000 mW}
      - {id: smaller, frequency: 2450 MHz, eirp: 3026 mW}
      - {id: larger, frequency: 2450 MHz, eirp: 3027 mW}
    simultaneous:
      - {id: might, transmitters: [asked, smaller]}
      - {id: cannot, transmitters: [asked, larger]}
    questions:
      - {text: "Is the power that of both chains?", assumed: It is each chain's, subjects: [twice, asked], relief: 2}
      - {text: "Is the duty included?", assumed: It is, subjects: [twice], relief: 2}
  expect:
    twice: {verdict: needs-evaluation, question: duty}
    might: {verdict: needs-evaluation, question: both chains}
    cannot: {verdict: fail}

- name: A pass must hold where another reading could raise the exposure
  device:
    distance: 20 cm
    transmitters:
      - {id: holds, frequency: 2450 MHz, eirp: 2513 mW}
      - {id: might-not, frequency: 2450 MHz, eirp: 2514 mW}
      - {id: small, frequency: 2450 MHz, eirp: 1 mW}
    simultaneous:
      - {id: set, transmitters: [holds, small]}
    questions:
      - {text: "Why is the printed density higher?", assumed: The inputs are right, subjects: [holds, might-not], relief: 1, rise: 2}
  expect:
    holds: {verdict: pass}
    might-not: {verdict: needs-evaluation, mpe: pass, question: printed density}
    set: {verdict: needs-evaluation, mpe-sum: pass, question: printed density}

- name: A doubtful distance must pass at each of its readings, and fails only if it does at all of them
  device:
    distance: 20 cm
    simultaneous: none
    transmitters:
      - {id: both-pass, frequency: 2450 MHz, eirp: 1 W, other_distances: [2 m]}
      - {id: one-is-portable, frequency: 2450 MHz, eirp: 1 W, other_distances: [2 m, 20 mm]}
      - {id: other-fails, frequency: 2450 MHz, eirp: 10 W, distance: 2 m, other_distances: [20 cm]}
      - {id: first-fails, frequency: 2450 MHz, eirp: 10 W, other_distances: [2 m]}
      - {id: both-fail, frequency: 2450 MHz, eirp: 1 kW, other_distances: [2 m]}
    questions:
      - {text: "What is the distance's unit?", assumed: It is cm, relief: 1}
  expect:
    both-pass: {verdict: pass, question: none}
    one-is-portable: {verdict: needs-evaluation, message: at 2 cm, question: unit}
    other-fails: {verdict: needs-evaluation, message: it fails (198.9 %), question: unit}
    first-fails: {verdict: needs-evaluation, question: unit}
    both-fail: {verdict: fail, question: none}

- name: The transmitters of one radio take turns
  device:
    distance: 20 cm
    simultaneous: all
    transmitters:
      - {id: low, radio: modem, frequency: 1900 MHz, eirp: 2 W}
      - {id: high, radio: modem, frequency: 2600 MHz, eirp: 3 W}
      - {id: wifi, frequency: 2450 MHz, eirp: 1 W}
  expect:
    all: {verdict: pass, members: [high, wifi], mpe-sum: 0.79577}

- name: A reading of the distance that changes no verdict hides no other question
  device:
    distance: <5 mm
    transmitters: [{id: tx, frequency: 2450 MHz, eirp: 1 W, sar: 1 W/kg}]
    questions:
      - {text: "Is the SAR scaled?", assumed: It is, relief: 1, rise: 2}
  expect:
    tx: {verdict: needs-evaluation, question: scaled}
