"""Looking over a grammar that compiles for what is probably a mistake, and for what no spec tests."""
