"""Files and terminals: decoding, safe writing, a grammar's source files, and tables from spreadsheets."""
