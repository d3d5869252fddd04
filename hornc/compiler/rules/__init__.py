"""The third stage: rewrite rules as cases, as transducers, and applied to one string."""
