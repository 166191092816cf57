"""A method's field form, to print and fill in with a pencil."""
