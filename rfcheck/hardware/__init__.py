"""Schematics and bills of materials: their parts, the bindings to them, and what changed in them."""
