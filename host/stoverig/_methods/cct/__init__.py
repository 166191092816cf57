"""The Controlled Cooking Test."""
