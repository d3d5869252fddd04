"""Analysis, generation, lemmas, segments and pronunciation, all read off the paths that lookup finds."""
