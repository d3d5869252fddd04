"""The first stage: symbols, spelling, classes, patterns and features."""
