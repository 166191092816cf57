"""The Water Boiling Test."""
