"""Chile's Methods CH-28 and CH-5G, for heaters."""
