This is a sample, and is not compiled.
