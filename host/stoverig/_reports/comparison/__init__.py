"""A comparison of stoves as tables, plots and a page, for the terminal and the console."""
