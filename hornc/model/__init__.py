"""What a compiled grammar holds, and how it is stored. The compiler writes it, and lookup reads it."""
