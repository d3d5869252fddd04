"""The last stage: the morphotactics as a network, composed with the rules and laid out as arrays."""
