level: functional
starter: starter
forbid:
  - { rule: loop, gate: true }
  - global: Math.pow
require:
  - { rule: recursion, in: power, points: 2 }
tests:
  - { call: 'power(2, 0)', gives: 1 }
  - { call: 'power(3, 4)', gives: 81, recursive: true, points: 2 }
  - { file: power.test.js, hidden: true }
  - { like: solution/power.js, function: power }
