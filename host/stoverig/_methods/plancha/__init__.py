"""Mexico's protocol for plancha stoves."""
