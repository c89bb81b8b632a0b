- id: rfcheck
  name: rfcheck
  description: Refuse a commit that breaks RF exposure compliance.
  entry: rfcheck diff
  language: python
  # Any file may be bound, and pre-commit passes no deleted ones, so rfcheck asks git itself.
  always_run: true
  pass_filenames: false
  # A passing hook's output is hidden otherwise, and a passing power change should be seen.
  verbose: true
  stages: [pre-commit, pre-merge-commit, pre-push, manual]
  minimum_pre_commit_version: 3.2.0
