"""A home's usage: from a logger's file, and as a summary, a chart, a page and rows for a study."""
