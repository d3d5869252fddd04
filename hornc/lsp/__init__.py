"""`hornc lsp`: a language server, which gives an editor what the compiler and the tools already know.

Work is divided by how long it takes. Requests such as completion are answered at once, from `index`. Errors
of syntax and of names come from a thread. All that needs a compiled grammar runs in another process (`jobs`),
which the next edit stops.
"""
