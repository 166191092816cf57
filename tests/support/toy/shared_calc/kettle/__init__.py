"""A toy method, added as the manual says: how much wood boils a litre of water."""
