"""The box model of indoor CO."""
