"""The Kitchen Performance Test."""
