"""The one evaluator: every value that an expression in the firmware can have.

Nothing is run, and the order of statements is not modelled: a name has every value that anything gives it.
A value is known only when every mention of what it rests on is understood.
"""
