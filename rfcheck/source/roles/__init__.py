"""The role of one mention, from the syntax tree around it. Only this folder knows the shape of that tree."""
