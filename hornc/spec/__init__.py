"""Paradigm specs in YAML: reading them, running them, and reporting on them."""
