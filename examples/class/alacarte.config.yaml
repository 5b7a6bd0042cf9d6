# The exercise: average(scores) and best(scores), without loops or assignment.
level: functional
forbid:
  - { method: sort, message: "`sort` changes the array that it is given.", hint: "Compare the scores one by one." }
require:
  - { function: { name: average, paramCount: 1 } }
