"""What the host knows of the kettle test."""
