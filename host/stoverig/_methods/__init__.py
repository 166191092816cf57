"""All that the host knows of each method, a package each. See `_base.method_parts`."""
