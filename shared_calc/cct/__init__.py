"""The Controlled Cooking Test: local cooks make one dish several times on one stove."""
