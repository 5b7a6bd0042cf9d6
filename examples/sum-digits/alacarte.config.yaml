level: functional
require:
  - function: { name: sumDigits, paramCount: 1 }
  - { rule: recursion, in: sumDigits }
  - pattern: '_ % 10'
    in: sumDigits
    hint: 'The remainder after dividing by 10 is the last digit.'
  - in: sumDigits
    outline: |
      // Start with the case that needs no recursion: a number with one digit.
      if (_) return _;
forbid:
  - { global: String, message: 'Work on the number, not on its text.' }
  - { pattern: '_.toString(...)', message: 'Work on the number, not on its text.' }
  - { pattern: '$A === true', severity: warning, message: 'Comparing with `true` adds nothing.' }
