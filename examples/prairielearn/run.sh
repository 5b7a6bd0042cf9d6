#!/usr/bin/env bash
# PrairieLearn runs this for each submission. Set GRADE_ROOT to try it elsewhere.
set -u
root=${GRADE_ROOT:-/grade}
mkdir -p "$root/results" "$root/student"

results=$(alacarte grade --one "$root/student" \
  --config "$root/tests/alacarte.config.yaml" --format prairielearn)
status=$?

# Status 1 means that the submission needs review, and it has results all the same.
# If grading itself failed, the student loses no attempt, and the cause is in the job's log.
if [ "$status" -gt 1 ] || [ -z "$results" ]; then
  results='{ "gradable": false, "message": "The grader failed. Please tell your teacher." }'
fi
printf '%s\n' "$results" > "$root/results/results.json"
