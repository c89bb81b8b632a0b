"""What the source files of a product say, and where each name stands in them."""
