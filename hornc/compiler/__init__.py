"""From statements to a checked grammar (grammar.py), and from that to a network (network/)."""
