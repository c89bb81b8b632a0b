"""Values that code gives to a call or a variable, read with tree-sitter.

Nothing is run, and the order of statements is not modelled: a name has every value that anything gives
it. Whatever is not understood cannot be computed.
"""
