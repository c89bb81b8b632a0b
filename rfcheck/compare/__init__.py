"""Stage 4: what differs between two versions of a device, by value and not by text."""
