"""Steps, readings and scenarios that several methods use."""
