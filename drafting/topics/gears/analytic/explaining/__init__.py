"""Lines of working for the results that the usual sheets only state, so that any of them can be asked for."""
