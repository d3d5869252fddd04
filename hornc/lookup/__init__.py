"""Finding the paths of a compiled network that spell a word. Nothing here imports the compiler."""
