"""Feature structures as bit vectors, sets of them as weights, and their notations."""
